import { readFileSync } from "node:fs";
import { basename } from "node:path";
import {
  type Configuration,
  childPointer,
  type Field,
  isJsonObject,
  type JsonObject,
  type Pointer,
} from "@fieldcase/core";
import { madeUpCase } from "./made-up.ts";

/** How often each of the two answers that uploads change has been edited. */
export type Edits = readonly [number, number];

/** The case that every contestant stores. */
export type Sample = {
  configuration: Configuration;
  description: string;
  /** The case as JSON, without its braces, so that a contestant can add members of its own. */
  members(edits: Edits): Buffer[];
  data(edits: Edits): JsonObject;
};

/** The two edited answers, as JSON. */
export function editedAnswers(edits: Edits): string[] {
  return edits.map((count, which) => `"Answer ${which}, edit ${count}"`);
}

export function loadSample(files?: { configuration: string; case: string }): Sample {
  const read = (file: string) => JSON.parse(readFileSync(file, "utf8"));
  const { configuration, data }: ReturnType<typeof madeUpCase> = files
    ? { configuration: read(files.configuration), data: read(files.case) }
    : madeUpCase();

  const marker = "\u0000";
  const slots = editableTexts(configuration, data);
  const [first, last] = [slots[0], slots.at(-1)];
  if (!first || !last || first === last) {
    throw new Error("The case needs two answered one-line text questions outside any repeat.");
  }
  const size = `${(Buffer.byteLength(JSON.stringify(data)) / 1024).toFixed(1)} KB`;
  for (const { parent, key } of [first, last]) parent[key] = marker;
  const fixed = JSON.stringify(data).slice(1, -1).split(JSON.stringify(marker));
  const pieces = fixed.map((text) => Buffer.from(text));

  function members(edits: Edits): Buffer[] {
    const answers = editedAnswers(edits);
    return pieces.flatMap((piece, at) => [piece, Buffer.from(answers[at] ?? "")]);
  }
  const questions = (configuration.fields ?? []).flatMap(questionsOf).length;
  return {
    configuration,
    description: `${files ? basename(files.case) : "made up"}, ${size}, in a form of ${questions} questions`,
    members,
    data: (edits) => JSON.parse(`{${Buffer.concat(members(edits))}}`),
  };
}

function questionsOf(field: Field): Field[] {
  return "fields" in field ? field.fields.flatMap(questionsOf) : [field];
}

type Slot = { parent: JsonObject; key: string };

/** Answers that take any short text, and merge as one value. */
function editableTexts({ fields = [], caseName }: Configuration, data: JsonObject): Slot[] {
  const within = (asked: Field[], parent: JsonObject, path: Pointer): Slot[] =>
    asked.flatMap((field) => {
      const [value, pointer] = [parent[field.key], childPointer(path, field.key)];
      if (field.type === "group" && isJsonObject(value))
        return within(field.fields, value, pointer);
      if (field.type !== "text" || field.multiline || field.calculation) return [];
      if (pointer === caseName || (field.maxLength ?? Infinity) < 30) return [];
      if (typeof value === "string") return [{ parent, key: field.key }];
      if (!isJsonObject(value)) return [];
      return Object.keys(value)
        .slice(0, 1)
        .map((key) => ({ parent: value, key }));
    });
  return within(fields, data, "");
}
