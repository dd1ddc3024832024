import {
  type Configuration,
  evaluateForm,
  type FormState,
  hasLogic,
  type JsonObject,
} from "@fieldcase/core";

const states = new WeakMap<JsonObject, { configuration: Configuration; state: FormState }>();

/** Shared by all that ask after one edit, so each rule runs once. None for a form without logic. */
export function stateOf(
  configuration: Configuration | undefined,
  data: JsonObject,
): FormState | undefined {
  if (!configuration || !hasLogic(configuration)) return undefined;
  const known = states.get(data);
  if (known?.configuration === configuration) return known.state;
  const state = evaluateForm(configuration, data, new Date());
  states.set(data, { configuration, state });
  return state;
}
