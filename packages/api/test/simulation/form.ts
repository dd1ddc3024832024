import type { Field, JsonObject } from "@fieldcase/core";

const text = (key: string): Field => ({ key, type: "text" });

export const fields: Field[] = [
  ...["a", "b", "c", "d"].map(text),
  { key: "group", type: "group", fields: ["e", "f"].map(text) },
  { key: "rows", type: "repeat", fields: [text("note")] },
];
export const form = { code: "survey", edition: "1", title: "Survey", languages: ["en"], fields };
export const casesPath = `/cases/${form.code}`;

/** A slot is the place of one answer: one of these, or `rows/<_id>`. */
export const fixedSlots = ["a", "b", "c", "d", "group/e", "group/f"];

type Row = { _id: string; note: string };

export function answersBySlot(data: JsonObject): Map<string, string> {
  const { group = {}, rows = [], ...plain } = data as { group?: object; rows?: Row[] };
  return new Map([
    ...Object.entries<string>(plain),
    ...Object.entries(group).map(([key, value]) => [`group/${key}`, value] as const),
    ...rows.map(({ _id, note }) => [`rows/${_id}`, note] as const),
  ]);
}

export function withAnswer(data: JsonObject, slot: string, value: string): JsonObject {
  const [field, key] = slot.split("/");
  if (key === undefined) return { ...data, [slot]: value };
  if (field === "group") return { ...data, group: { ...(data.group as JsonObject), [key]: value } };
  const rows = (data.rows ?? []) as Row[];
  const at = rows.findIndex(({ _id }) => _id === key);
  return { ...data, rows: rows.toSpliced(at < 0 ? rows.length : at, 1, { _id: key, note: value }) };
}
