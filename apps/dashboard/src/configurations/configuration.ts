import type { Field } from "@fieldcase/core";
import type { Outputs } from "../api/trpc.ts";

export type Described = Outputs["configurations"]["describe"]["configurations"][number];

export function configurationPath(code: string): string {
  return `/configurations/${encodeURIComponent(code)}`;
}

export const typeNames: Record<Field["type"], string> = {
  text: "Text",
  integer: "Whole number",
  decimal: "Number",
  boolean: "Yes or no",
  date: "Date",
  time: "Time",
  datetime: "Date and time",
  choice: "One choice",
  choices: "Several choices",
  geopoint: "Location",
  geometry: "Shape on a map",
  image: "Photo",
  note: "Note",
  group: "Group",
  repeat: "Repeated rows",
};
