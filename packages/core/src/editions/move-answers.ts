import { isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import { asObject, asRows, type Side } from "../merge/shape.ts";
import type { Sifted } from "./fit.ts";
import { readAt, writeAt } from "./keys.ts";
import { type Move, retiredKey, type Scope, type Slot } from "./scope.ts";

/** Takes an inline case or row from the previous edition into this scope's. */
export function moveForward(scope: Scope, old: JsonObject): JsonObject {
  const moved = carriedOver(
    old,
    scope.moves.map((move) => move.from),
  );
  for (const move of scope.moves) {
    const answer = readAt(old, move.from.keys);
    if (answer === undefined) continue;
    const { fitting, rest } = sift(move, answer);
    if (move.to && fitting !== undefined) writeAt(moved, move.to.keys, fitting);
    const saysSomething = rest !== undefined && rest !== null && !isEmpty(rest);
    if (move.retireTo && saysSomething) writeAt(moved, [retiredKey, ...move.retireTo], rest);
  }
  return moved;
}

function sift({ from, to, sieve, retiredRows }: Move, answer: Json): Sifted {
  if (!from.rows || answer === null) {
    return to ? (sieve?.(answer) ?? { fitting: answer }) : { rest: answer };
  }
  const rows = asRows(answer);
  const staying = to ? maxRows(to) : 0;
  const retire = (scope: Scope, row: JsonObject): JsonObject => {
    const { [retiredKey]: answers, ...id } = moveForward(scope, row);
    return { ...id, ...asObject(answers) };
  };
  const kept = to?.rows;
  return {
    fitting: kept && rows.slice(0, staying).map((row) => moveForward(kept, row)),
    rest: retiredRows && rows.slice(staying).map((row) => retire(retiredRows, row)),
  };
}

/** Takes an inline case or row back to the previous edition, without what that cannot hold. */
export function moveBack(scope: Scope, inline: JsonObject): JsonObject {
  const moved = carriedOver(inline, scope.slots);
  for (const move of scope.moves) {
    const { from, to, retireTo, sieveBack } = move;
    const live = to && readAt(inline, to.keys);
    const retired = retireTo && readAt(inline, [retiredKey, ...retireTo]);
    const fitting = live !== undefined && sieveBack ? sieveBack(live).fitting : live;
    const answer = from.rows ? rowsBack(move, live, retired) : rejoin(from, fitting, retired);
    if (answer !== undefined) writeAt(moved, from.keys, answer);
  }
  return moved;
}

function rowsBack({ from, to, retiredRows }: Move, live: Side, retired: Side): Side {
  const kept = to?.rows;
  const rows = kept ? asRows(live).map((row) => moveBack(kept, row)) : [];
  // Rows that retired for lack of room come back only behind a full repeat. Otherwise the way
  // forward would find room for them, and they would be both live and retired.
  if (retiredRows && (!to || rows.length === maxRows(to))) {
    for (const row of asRows(retired)) {
      rows.push(moveBack(retiredRows, { ...carriedOver(row, []), [retiredKey]: row }));
    }
  }
  return rows.length > 0 ? rows.slice(0, maxRows(from)) : live;
}

/** Ticks and languages that retired rejoin those that stayed. Otherwise the live answer wins. */
function rejoin({ field }: Slot, live: Side, retired: Side): Side {
  if (Array.isArray(live) && Array.isArray(retired)) return [...new Set([...live, ...retired])];
  if (field.type === "text" && isJsonObject(live) && isJsonObject(retired)) {
    return { ...retired, ...live };
  }
  return live ?? retired ?? live;
}

/** What belongs to no slot: a row's id, and the answers that have already retired. */
function carriedOver(old: JsonObject, slots: Slot[]): JsonObject {
  const carried: JsonObject = {};
  if (typeof old._id === "string" && !slots.some(({ keys }) => keys[0] === "_id")) {
    carried._id = old._id;
  }
  writeAt(carried, [retiredKey], old[retiredKey]);
  return carried;
}

function maxRows({ field }: Slot): number {
  return (field.type === "repeat" ? field.maxRows : undefined) ?? Infinity;
}

function isEmpty(answer: Json): boolean {
  return typeof answer === "object" && Object.keys(answer ?? {}).length === 0;
}
