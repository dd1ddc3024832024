import type { Configuration, Field, Label } from "../configurations/configuration.ts";
import type { Pointer } from "../json/pointer.ts";
import { type Json, jsonEqual } from "../json/value.ts";
import { narrows } from "./fit.ts";
import { type Placed, placeFields, traceLineage } from "./lineage.ts";

const fieldSettings = [
  ...(["key", "type", "label", "hint", "required", "options", "min", "max"] as const),
  ...(["maxLength", "maxRows", "multiline", "translated"] as const),
];
const formSettings = ["title", "languages", "caseName"] as const;

/** `place`: under other headings or in another group. `order`: elsewhere among its neighbours. */
export type FieldAspect = (typeof fieldSettings)[number] | "place" | "order";

/** A field without those inside it, and the headings and groups that it stands under. */
export type StandingField = { pointer: Pointer; under: Label[]; field: Field };

/** A field that was added has no `before`, and one that was removed no `after`. */
export type FieldChange = {
  before?: StandingField;
  after?: StandingField;
  aspects: FieldAspect[];
  /** Answers given so far may not fit any more. */
  retires: boolean;
};

export type EditionComparison = {
  settings: { name: (typeof formSettings)[number]; before?: Json; after?: Json }[];
  fields: FieldChange[];
};

/** From the first of these editions to the last, following each field through those between. */
export function compareEditions(editions: Configuration[]): EditionComparison {
  const [first, last] = [editions[0], editions.at(-1)];
  if (!first || !last) return { settings: [], fields: [] };
  const before = placeFields(first.fields ?? []);
  const after = placeFields(last.fields ?? []);
  const origins = traceOrigins(editions);
  const reordered = findReordered(before, after, origins);

  const fields: FieldChange[] = [];
  for (const is of after.values()) {
    const was = before.get(origins.get(is.pointer) ?? "");
    if (!was) {
      fields.push({ after: standing(after, is), aspects: [], retires: false });
      continue;
    }
    const aspects: FieldAspect[] = fieldSettings.filter(
      (name) => !jsonEqual(settingOf(was.field, name), settingOf(is.field, name)),
    );
    const sameHeadings = jsonEqual(was.field.section ?? [], is.field.section ?? []);
    if (origins.get(is.parent) !== was.parent || !sameHeadings) aspects.push("place");
    else if (reordered.has(is.pointer)) aspects.push("order");
    if (aspects.length === 0) continue;
    const retires = narrows(
      { field: was.field, languages: first.languages },
      { field: is.field, languages: last.languages },
    );
    fields.push({ before: standing(before, was), after: standing(after, is), aspects, retires });
  }
  const continued = new Set(origins.values());
  for (const was of before.values()) {
    if (continued.has(was.pointer)) continue;
    fields.push({
      before: standing(before, was),
      aspects: [],
      retires: was.field.type !== "group",
    });
  }
  const settings = formSettings
    .map((name) => ({ name, before: first[name], after: last[name] }))
    .filter((setting) => !jsonEqual(setting.before, setting.after));
  return { settings, fields };
}

/** For each field of the last edition that the first has too, its pointer there. */
function traceOrigins([first, ...later]: Configuration[]): Map<Pointer, Pointer> {
  let previous = first?.fields ?? [];
  let origins = new Map(["", ...placeFields(previous).keys()].map((pointer) => [pointer, pointer]));
  for (const { fields = [] } of later) {
    const next = new Map<Pointer, Pointer>();
    for (const [pointer, source] of traceLineage(previous, fields).sources) {
      const origin = origins.get(source);
      if (origin !== undefined) next.set(pointer, origin);
    }
    [previous, origins] = [fields, next];
  }
  return origins;
}

/** The fewest fields whose moving explains the new order: all outside a longest rising run. */
function findReordered(
  before: Map<Pointer, Placed>,
  after: Map<Pointer, Placed>,
  origins: Map<Pointer, Pointer>,
): Set<Pointer> {
  type Run = { pointer: Pointer; rank: number; rest?: Run };
  const ranks = new Map([...before.keys()].map((pointer, rank) => [pointer, rank]));
  const reordered = new Set<Pointer>();
  for (const siblings of Map.groupBy(after.values(), ({ parent }) => parent).values()) {
    const runs: Run[] = [];
    for (const { pointer, parent } of siblings) {
      const was = before.get(origins.get(pointer) ?? "");
      if (!was || was.parent !== origins.get(parent)) continue;
      const rank = ranks.get(was.pointer) ?? 0;
      const length = runs.findLastIndex((run) => run.rank < rank) + 1;
      runs[length] = { pointer, rank, rest: runs[length - 1] };
      reordered.add(pointer);
    }
    for (let run = runs.at(-1); run; run = run.rest) reordered.delete(run.pointer);
  }
  return reordered;
}

/** A flag that is off and one that is left out say the same. */
export function settingOf(field: Field, name: string): Json | undefined {
  const value = (field as Record<string, Json | undefined>)[name];
  return value === false ? undefined : value;
}

function standing(all: Map<Pointer, Placed>, { pointer, parent, field }: Placed): StandingField {
  const outer = all.get(parent);
  const above = outer ? [...standing(all, outer).under, outer.field.label ?? outer.field.key] : [];
  const alone = "fields" in field ? { ...field, fields: [] } : field;
  return { pointer, under: [...above, ...(field.section ?? [])], field: alone };
}
