import { type Field, fieldTrail, type Pointer, pointerSteps } from "@fieldcase/core";
import { type LabelTrail, labelTrail } from "../answers/label-trail.ts";

/** Its labels, and a field for exactly the value at `path`, which may be one language of a text. */
export function disputedAnswer(
  fields: Field[] | undefined,
  path: Pointer,
  language: string | undefined,
): LabelTrail {
  const { labels, field } = labelTrail(fields, path, language);
  const walked = fieldTrail(fields, path).reduce(
    (n, { row }) => n + (row === undefined ? 1 : 2),
    0,
  );
  const isOneLanguage = field?.type === "text" && pointerSteps(path).length > walked;
  return { labels, field: isOneLanguage ? { ...field, translated: false } : field };
}
