import {
  childPointer,
  type Fault,
  type Field,
  fieldTrail,
  type Json,
  type Pointer,
  validateData,
} from "@fieldcase/core";
import { hasTooManyDigits } from "./number.ts";
import { readShape } from "./shape.ts";

/** The question that a pointer leads to or into. The whole form, if there is none. */
export function questionPath(fields: Field[] | undefined, path: Pointer): Pointer {
  if (!fields) return path;
  const trail = fieldTrail(fields, path);
  return trail
    .flatMap(({ field, row }, at) =>
      row === undefined || at === trail.length - 1 ? [field.key] : [field.key, row],
    )
    .reduce<Pointer>(childPointer, "");
}

export function isWithin(path: Pointer, outer: Pointer): boolean {
  return path === outer || path.startsWith(`${outer}/`);
}

/** Core's check of a save, narrowed to one question. */
export function answerCheck(
  field: Field,
  languages: string[] | undefined,
): (value: Json | undefined) => Fault[] {
  const fields = [{ ...field, key: "answer" }];
  const configuration = { code: "", edition: "", title: "", languages, fields };
  return (answer) => validateData(configuration, { answer });
}

const fewestPoints = { Point: 1, LineString: 2, Polygon: 3 };

/** Core words its faults for programmers, with examples in JSON and ISO 8601. */
export function faultWording(field: Field, value: Json | undefined, message: string): string {
  if (message.startsWith("Must be a calendar date")) return "Give a day, a month and a year.";
  if (message.startsWith("Must be a time")) return "Give the whole time.";
  if (message.startsWith("Must be a date and time")) return "Give both a date and a time.";
  if (message.startsWith("Must be one of")) return "Choose among the options that are offered.";
  if (message.startsWith("Must be a position") || message.includes("then a latitude")) {
    return "Each point needs a latitude from -90 to 90 and a longitude from -180 to 180.";
  }
  const shape = field.type === "geometry" && message.endsWith("positions.") && readShape(value);
  if (shape) return `Needs at least ${fewestPoints[shape.type]} points.`;
  const isNumber = field.type === "integer" || field.type === "decimal";
  if (isNumber && typeof value === "string" && hasTooManyDigits(value, field.type === "integer")) {
    return "Has more digits than can be kept exactly.";
  }
  return message.includes('{"') ? "The stored answer does not fit this question." : message;
}
