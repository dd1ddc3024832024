import type { Field } from "@fieldcase/core";
import { fold } from "../sheets/headers.ts";

/** A field without its key and what its row adds. */
export type Blank = Field extends infer Each
  ? Each extends Field
    ? Omit<Each, "key">
    : never
  : never;

export type Select = {
  kind: "select";
  type: "choice" | "choices";
  source: "choices" | "external_choices" | "file";
  list: string;
  orOther: boolean;
};

export type QuestionType =
  | { kind: "begin" | "end"; type: "group" | "repeat" }
  | Select
  | { kind: "range" }
  | { kind: "plain"; blank: Blank }
  | { kind: "unsupported"; reason: string };

const spellings: [string[], Blank][] = [
  [["text", "string"], { type: "text" }],
  [["integer", "int"], { type: "integer" }],
  [["decimal"], { type: "decimal" }],
  [["percentage"], { type: "integer", min: 0, max: 100 }],
  [["phone number"], { type: "text", constraint: "regex(., '^[0-9]*$')" }],
  [["date"], { type: "date" }],
  [["time"], { type: "time" }],
  [["datetime", "date time"], { type: "datetime" }],
  [["geopoint", "gps", "location"], { type: "geopoint" }],
  [["geotrace"], { type: "geometry", shape: "line" }],
  [["geoshape"], { type: "geometry", shape: "polygon" }],
  [["image", "photo", "picture"], { type: "image" }],
  [["barcode"], { type: "text", appearance: "barcode" }],
  [["note"], { type: "note" }],
  [["calculate", "hidden"], { type: "text", hidden: true }],
  // Expressions compare an acknowledgement with 'OK'.
  [["acknowledge", "trigger"], { type: "choice", options: [{ value: "OK", label: "OK" }] }],
  [["start", "start time"], { type: "datetime", stamp: "start", hidden: true }],
  [["end", "end time"], { type: "datetime", stamp: "end", hidden: true }],
  [["today"], { type: "date", stamp: "start", hidden: true }],
];
const blanks = new Map(spellings.flatMap(([names, blank]) => names.map((name) => [name, blank])));

const selectPattern =
  /^(?:add )?select ?(one|1|multiple|all that apply)(?: (from file|external|prompt using|using|from))?(?: |$)/;
const aboutTheDevice =
  /^(uri)?(deviceid|imei|subscriberid|simserial|simid|phonenumber|username|email|audit)$/;

export function questionTypeOf(text: string): QuestionType {
  const spaced = text.replace(/\s/g, " ");
  // As long as `spaced`, so that a list's name can be cut from that in its own spelling.
  const words = spaced.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replace(/[_-]/g, " ");

  const [, edge, container] =
    /^(begin|end)(group|repeat|lgroup|loopedgroup)$/.exec(fold(text)) ?? [];
  if (edge === "begin" || edge === "end") {
    return { kind: edge, type: container === "group" ? "group" : "repeat" };
  }
  const select = selectPattern.exec(words);
  if (select) {
    const [opening, count, from] = select;
    const rest = spaced.slice(opening.length);
    const list = rest.replace(/ or[ _](specify[ _])?other$/i, "");
    const type = count === "one" || count === "1" ? "choice" : "choices";
    let source: Select["source"] = from === "external" ? "external_choices" : "choices";
    if (from === "from file" || list.startsWith("${")) source = "file";
    return { kind: "select", type, source, list: list.trim(), orOther: list !== rest };
  }
  if (words === "range") return { kind: "range" };
  const blank = blanks.get(words.replace(/^(?:q|get) |^add (.+) prompt$/, "$1"));
  if (blank) return { kind: "plain", blank };
  const reason = aboutTheDevice.test(fold(text))
    ? "is not needed: a case's history names the person and the device behind each change"
    : "is not supported";
  return { kind: "unsupported", reason };
}
