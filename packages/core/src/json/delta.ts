import { getMember, isJsonObject, type Json, jsonEqual, setMember } from "./value.ts";

/**
 * What turns one JSON value into another. Case history is STORED in this format: forms may be
 * added, but the meaning of these must never change.
 *
 *   [value]                     becomes `value`
 *   {key: delta or []}          an object: these members change or appear, and `[]` removes one
 *   [at, count, "text"]         a string: `count` UTF-16 code units from `at` give way to `text`
 *   [at, count, items, edits]   a list: the items in `edits` (`{position: delta}`) change, then
 *                               `count` items from `at` give way to `items`
 *
 * The order of an object's keys is not recorded.
 */
export type Delta = [value: Json] | ObjectDelta | TextDelta | ListDelta;
type ObjectDelta = { [key: string]: Delta | [] };
type TextDelta = [at: number, count: number, text: string];
type ListDelta = [at: number, count: number, items: Json[], edits: { [position: string]: Delta }];

/** A splice that keeps fewer characters than this is no shorter than the new text. */
const worthKeeping = 8;

/** `undefined` when the two are equal. */
export function makeDelta(from: Json, to: Json): Delta | undefined {
  if (from === to) return undefined;
  if (typeof from === "string" && typeof to === "string") return textDelta(from, to);
  if (Array.isArray(from) && Array.isArray(to)) return listDelta(from, to);
  if (!isJsonObject(from) || !isJsonObject(to)) return [to];

  const members: ObjectDelta = {};
  for (const key of Object.keys(to)) {
    const value = to[key] as Json;
    const old = getMember(from, key);
    const delta = old === undefined ? [value] : makeDelta(old, value);
    if (delta) setMember(members, key, delta);
  }
  for (const key of Object.keys(from)) if (!Object.hasOwn(to, key)) setMember(members, key, []);
  return Object.keys(members).length > 0 ? members : undefined;
}

function textDelta(from: string, to: string): Delta {
  const shorter = Math.min(from.length, to.length);
  let prefix = 0;
  while (prefix < shorter && from[prefix] === to[prefix]) prefix++;
  let suffix = 0;
  while (prefix + suffix < shorter && from.at(-1 - suffix) === to.at(-1 - suffix)) suffix++;
  // Cutting between the halves of an emoji would turn well-formed text into ill-formed.
  if (splitsPair(to, prefix)) prefix--;
  if (splitsPair(to, to.length - suffix)) suffix--;
  if (prefix + suffix < worthKeeping) return [to];
  return [prefix, from.length - prefix - suffix, to.slice(prefix, to.length - suffix)];
}

function splitsPair(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff;
}

function listDelta(from: Json[], to: Json[]): Delta | undefined {
  // The common suffix lines the items up again after an insertion or a removal.
  let paired = Math.min(from.length, to.length);
  let suffix = 0;
  const shifted = from.length !== to.length;
  while (shifted && suffix < paired && jsonEqual(from.at(-1 - suffix), to.at(-1 - suffix))) {
    suffix++;
  }
  paired -= suffix;

  const edits: ListDelta[3] = {};
  let edited = 0;
  for (let at = 0; at < paired; at++) {
    const delta = makeDelta(from[at] ?? null, to[at] ?? null);
    if (!delta) continue;
    edits[at] = delta;
    edited++;
  }
  if (!shifted && edited === 0) return undefined;
  // Where most plain items differ, as in a shifted list, naming each costs more than the list.
  if (edited > to.length / 2 && !to.some(isJsonObject)) return [to];
  return [paired, from.length - suffix - paired, to.slice(paired, to.length - suffix), edits];
}

/** Changes neither argument, and shares their untouched parts. Throws if the delta cannot fit. */
export function applyDelta(from: Json, delta: Delta): Json {
  if (!Array.isArray(delta)) {
    if (!isJsonObject(from)) throw misfit("an object");
    const object = { ...from };
    for (const [key, change] of Object.entries(delta)) {
      if (isRemoval(change)) delete object[key];
      else setMember(object, key, applyDelta(getMember(from, key) ?? null, change));
    }
    return object;
  }
  if (delta.length === 1) return delta[0];
  if (delta.length === 3) {
    const [at, count, text] = delta;
    if (typeof from !== "string" || from.length < at + count) throw misfit("a text");
    return from.slice(0, at) + text + from.slice(at + count);
  }
  const [at, count, items, edits] = delta;
  if (!Array.isArray(from) || from.length < at + count) throw misfit("a list");
  const head = from.slice(0, at).map((item, position) => {
    const edit = edits[position];
    return edit ? applyDelta(item, edit) : item;
  });
  return head.concat(items, from.slice(at + count));
}

function isRemoval(change: Delta | []): change is [] {
  return Array.isArray(change) && change.length === 0;
}

function misfit(expected: string): Error {
  return new Error(`The delta was made from ${expected}, and does not fit this value.`);
}
