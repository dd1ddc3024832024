import type { Configuration } from "../configurations/configuration.ts";
import { type ObjectShape, type Shape, shapeOfFields } from "../merge/shape.ts";
import type { Keys } from "./keys.ts";
import { traceLineage } from "./lineage.ts";
import { nextScope, nothingBefore, retiredKey, type Scope } from "./scope.ts";

/** Data without fields may use any key, `retiredKey` too, so inline it is kept under this one. */
export const freeKey = "\0free";

/** Where an edition keeps each answer, live or retired. Depends on every edition before it. */
export type Layout = {
  configuration: Configuration;
  previous: Layout | undefined;
  /** 0 for the oldest edition. */
  rank: number;
  scope: Scope;
  /** How a case with its retired answers inline merges. */
  shape: ObjectShape;
  /** After an edition without fields: where the answers go that no field takes. */
  undeclaredAt: Keys;
};

// Editions never change, so each is laid out once for as long as the caller holds on to it.
const layouts = new WeakMap<Configuration, Layout>();

export function layoutOf(editions: Configuration[], edition: string): Layout {
  let previous: Layout | undefined;
  for (const configuration of editions) {
    const known = layouts.get(configuration);
    const layout = known && known.previous === previous ? known : layOut(configuration, previous);
    layouts.set(configuration, layout);
    if (configuration.edition === edition) return layout;
    previous = layout;
  }
  throw new RangeError(`The configuration has no edition ${JSON.stringify(edition)}.`);
}

export function newest(first: Layout, second: Layout): Layout {
  return second.rank > first.rank ? second : first;
}

function layOut(next: Configuration, previous: Layout | undefined): Layout {
  const before = previous?.configuration ?? next;
  const { sources } = traceLineage(before.fields ?? [], next.fields ?? []);
  let start = previous?.scope ?? nothingBefore;
  let undeclaredAt: Keys = [];
  if (previous && !next.fields) start = { slots: [], retired: previous.scope.shown };
  if (next.fields && !before.fields) {
    const { fields, hasUndeclared } = start.retired;
    if (hasUndeclared || fields.length > 0) undeclaredAt = [`@${before.edition}`];
    start = { slots: [], retired: { fields, hasUndeclared: true } };
  }
  const scope = nextScope({ previous: before, next, sources }, start, next.fields ?? [], "");
  const rank = previous ? previous.rank + 1 : 0;
  return { configuration: next, previous, rank, scope, shape: shapeOf(next, scope), undeclaredAt };
}

function shapeOf({ fields }: Configuration, scope: Scope): ObjectShape {
  if (fields) return shapeOfFields(scope.inline);
  const members = new Map<string, Shape>([[retiredKey, shapeOfFields(scope.retired.fields)]]);
  return {
    kind: "object",
    members: members.set(freeKey, { kind: "free" }),
    others: { kind: "free" },
  };
}
