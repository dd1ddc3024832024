import type { ChoiceField, Field, JsonObject, Option, Pointer } from "@fieldcase/core";

// What a form asks is decided here alone. The form and its outline ask again after every edit.

/** Where a field stands: in which case, and in which of its rows. */
export type Place = { data: JsonObject; path: Pointer };

/** The fields that are shown in the case, group or row at `place`. No setting hides one. */
export function shownFields(fields: Field[], _place: Place): Field[] {
  return fields;
}

/** The options that the question at `place` offers. No setting filters them. */
export function offeredOptions(field: ChoiceField, _place: Place): Option[] {
  return field.options;
}
