/**
 * Chance may never put a NUL into one member of a dozen. So each member of an input also gets, in
 * turn, the few values that PostgreSQL cannot store. Each change is a function of the input.
 */
export function sharpestChanges(schema, sample) {
  const names = new Set([...Object.keys(schema.properties ?? {}), ...Object.keys(sample ?? {})]);
  return [...names].flatMap((name) =>
    changesOf(schema.properties?.[name] ?? { type: typeof sample[name] }, sample?.[name]).map(
      (change) => (input) => ({ ...input, [name]: change(input?.[name]) }),
    ),
  );
}

function changesOf(schema, sample) {
  if (schema.anyOf) return schema.anyOf.flatMap((side) => changesOf(side, sample));
  if (schema.enum || schema.const) return [];
  const [type] = [schema.type].flat();
  if (type === "string") return ["\0", "\ud800"].map((odd) => (text) => `${text ?? "a"}${odd}`);
  if (type === "integer" || type === "number") return [2 ** 31, 2 ** 63, 1.5].map((n) => () => n);
  if (type === "array") {
    return changesOf(schema.items, sample?.[0]).map((change) => (list) => [change(list?.[0])]);
  }
  return schema.properties ? sharpestChanges(schema, sample) : [];
}
