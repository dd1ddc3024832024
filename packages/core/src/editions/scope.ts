import type { Configuration, Field, GroupField } from "../configurations/configuration.ts";
import { childPointer, type Pointer } from "../json/pointer.ts";
import { becomesCalculated, createSieve, narrows } from "./fit.ts";
import type { Keys } from "./keys.ts";
import { addToTree, copyTree, type RetiredTree } from "./retired-tree.ts";

/**
 * While a case is mapped and merged, it and each of its rows carry their retired answers under
 * this key, so that they follow a row wherever it goes.
 */
export const retiredKey = "\0retired";

/** The root of a case, or the rows of one repeat, in one edition. */
export type Scope = {
  slots: Slot[];
  retired: RetiredTree;
  /** `retired`, and the repeats whose rows have retired answers: the fields of `case.retired`. */
  shown: RetiredTree;
  /** The edition's fields, and `retired` under `retiredKey`. */
  inline: Field[];
  /** What becomes of each of the previous edition's slots. */
  moves: Move[];
};

/** A question or a repeat. Groups hold no answer of their own. */
export type Slot = {
  field: Field;
  pointer: Pointer;
  keys: Keys;
  groups: GroupField[];
  rows?: Scope;
  /** Where `case.retired` keeps the retired answers of these rows. */
  mirror?: Keys;
};

export type Move = {
  from: Slot;
  to?: Slot;
  /** Where the answer, or the part of it that no longer fits, goes among the retired. */
  retireTo?: Keys;
  /** For rows that retire whole: their scope with every field retired. */
  retiredRows?: Scope;
  sieve?: ReturnType<typeof createSieve>;
  /** Keeps what the previous edition cannot hold from going back to it. */
  sieveBack?: ReturnType<typeof createSieve>;
};

export type Step = { previous: Configuration; next: Configuration; sources: Map<Pointer, Pointer> };

type Previous = Pick<Scope, "slots" | "retired">;

export const nothingBefore: Previous = { slots: [], retired: { fields: [] } };

/** Lays out an edition's fields, given how the previous edition's were laid out. */
export function nextScope(step: Step, previous: Previous, fields: Field[], at: Pointer): Scope {
  const slots = slotsOf(fields, at, []);
  const before = new Map(previous.slots.map((slot) => [slot.pointer, slot]));
  const successors = new Map<Slot, Slot>();
  for (const slot of slots) {
    const source = before.get(step.sources.get(slot.pointer) ?? "");
    if (source) successors.set(source, slot);
    if (slot.field.type === "repeat") {
      slot.rows = nextScope(step, source?.rows ?? nothingBefore, slot.field.fields, slot.pointer);
    }
  }

  const retired = copyTree(previous.retired);
  const moves = previous.slots.map((from) => planMove(step, from, successors.get(from), retired));
  const shown = copyTree(retired);
  for (const slot of slots) {
    const rowFields = slot.rows?.shown.fields ?? [];
    if (slot.field.type !== "repeat" || rowFields.length === 0) continue;
    const mirror = { ...slot.field, fields: rowFields };
    slot.mirror = addToTree(shown, slot.groups, mirror, step.next.edition);
  }
  const inline = inlineFields(fields, at, new Map(slots.map((slot) => [slot.pointer, slot])));
  inline.push({ key: retiredKey, type: "group", fields: retired.fields });
  return { slots, retired, shown, inline, moves };
}

function planMove(step: Step, from: Slot, to: Slot | undefined, retired: RetiredTree): Move {
  const { edition, languages } = step.previous;
  const move: Move = { from, to };
  const was = { field: from.field, languages };
  const is = to && { field: to.field, languages: step.next.languages };
  if (is && !from.rows && narrows(is, was)) move.sieveBack = createSieve(was);
  if (is && becomesCalculated(was, is)) move.sieveBack = () => ({});
  if (is && !narrows(was, is)) return move;

  let field = from.field;
  if (from.rows && field.type === "repeat") {
    move.retiredRows = nextScope(step, from.rows, [], from.pointer);
    // Rows beyond a lowered `maxRows` leave the plain key to the rows that stay.
    const key = to ? `${field.key}@${edition}` : field.key;
    field = { ...field, key, fields: move.retiredRows.retired.fields };
  } else if (is) move.sieve = becomesCalculated(was, is) ? (rest) => ({ rest }) : createSieve(is);
  move.retireTo = addToTree(retired, from.groups, field, edition);
  return move;
}

function slotsOf(fields: Field[], at: Pointer, groups: GroupField[]): Slot[] {
  return fields.flatMap((field) => {
    const pointer = childPointer(at, field.key);
    if (field.type === "group") return slotsOf(field.fields, pointer, [...groups, field]);
    return { field, pointer, groups, keys: [...groups, field].map(({ key }) => key) };
  });
}

function inlineFields(fields: Field[], at: Pointer, slots: Map<Pointer, Slot>): Field[] {
  return fields.map((field) => {
    if (field.type !== "group" && field.type !== "repeat") return field;
    const pointer = childPointer(at, field.key);
    const inline = slots.get(pointer)?.rows?.inline ?? inlineFields(field.fields, pointer, slots);
    return { ...field, fields: inline };
  });
}
