import { setMember } from "@fieldcase/core";
import { editText, instants, numberTexts, oddKeys, oddText } from "./texts.ts";

/** Written to JSON digit for digit, also where no double can hold it. */
export const oddNumber = (random) => JSON.rawJSON(random.pick(numberTexts));

export const isContainer = (value) =>
  typeof value === "object" && value !== null && !JSON.isRawJSON(value);

export function nested(levels, wrap = (inner) => ({ a: inner })) {
  let value = 1;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function withMember(object, key, value) {
  const copy = Array.isArray(object) ? [...object] : { ...object };
  setMember(copy, key, value);
  return copy;
}

export function oddValue(random) {
  return random.pick([
    () => oddText(random),
    () => oddText(random),
    () => oddNumber(random),
    () => random.pick([null, true, false, [], {}, [null], [[]], [{}]]),
    () => random.pick([null, true, false, [], {}, [null], [[]], [{}]]),
    () => [oddValue(random)],
    () => withMember({}, random.pick(oddKeys), oddValue(random)),
    () => nested(random.pick([29, 30, 31, 32, 70, 120, 200]), random.pick([inList, inObject])),
  ])();
}

const inList = (inner) => [inner];
const inObject = (inner) => ({ a: inner });

/** A copy with one change somewhere inside. Most keep the type, so as to get past validation. */
export function mutateValue(random, value) {
  if (random.chance(isContainer(value) ? 0.04 : 0.2)) return oddValue(random);
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return oddNumber(random);
  if (typeof value === "string") {
    if (/^\d+[-:]\d\d[-:]/.test(value) && random.chance(0.7)) return random.pick(instants);
    return random.chance(0.6) ? editText(random, value) : oddText(random);
  }
  if (!isContainer(value) || Object.keys(value).length === 0) return oddValue(random);
  const key = random.pick(Object.keys(value));
  if (random.chance(0.8)) return withMember(value, key, mutateValue(random, value[key]));
  return (Array.isArray(value) ? reshapeList : reshapeObject)(random, value, key);
}

function reshapeList(random, list, key) {
  const at = Number(key);
  return random.pick([
    () => list.toSpliced(at, 1),
    () => list.toReversed(),
    () => [...list, list[at]],
    () => [...list, oddValue(random)],
    () => Array(JSON.stringify(list[at]).length < 500 ? 300 : 2).fill(list[at]),
  ])();
}

function reshapeObject(random, object, key) {
  const { [key]: value, ...rest } = object;
  return random.pick([
    () => rest,
    () => withMember(rest, random.pick(oddKeys), value),
    () => withMember(object, random.pick(oddKeys), oddValue(random)),
    () => withMember(object, random.pick(Object.keys(object)), value),
  ])();
}

/** Applies `change` once, and sometimes a few times. */
export function repeatedly(random, start, change) {
  let value = change(random, start);
  while (random.chance(0.35)) value = change(random, value);
  return value;
}
