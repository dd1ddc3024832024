import type { ExpressionMember, Field } from "../../configurations/configuration.ts";
import { ExpressionFault } from "../expression-fault.ts";
import type { Rule } from "./bind.ts";

/** Where a field stands in its form. The place of a repeat is that of each of its rows. */
export type Place = {
  field: Field;
  parent: Place | undefined;
  /** From the root, which is left out, down to this place. */
  trail: Place[];
  /** Among its parent's fields. */
  index: number;
  children: Map<string, Place>;
  /** Part of a list of options, not of the case. */
  isListed: boolean;
  rules: { [Member in ExpressionMember]?: Rule };
};

export type Layout = { root: Place; places: Place[]; byKey: Map<string, Place[]> };

export function layOut(fields: Field[], { isListed = false } = {}): Layout {
  const places: Place[] = [];
  function add(field: Field, parent: Place | undefined, index: number): Place {
    const children = new Map<string, Place>();
    const place: Place = { field, parent, trail: [], index, children, isListed, rules: {} };
    if (parent) {
      place.trail = [...parent.trail, place];
      places.push(place);
    }
    if ("fields" in field) {
      for (const [at, child] of field.fields.entries()) {
        children.set(child.key, add(child, place, at));
      }
    }
    return place;
  }
  const root = add({ key: "data", type: "group", fields }, undefined, 0);
  return { root, places, byKey: Map.groupBy(places, ({ field }) => field.key) };
}

/** What `${key}` means at a place. Keys need only differ among neighbours, so the nearest wins. */
export function nearestPlace(layout: Layout, from: Place, key: string): Place | ExpressionFault {
  const [place, rival] = nearestOf(layout.byKey.get(key) ?? [], layout.root, from);
  const name = `\${${key.slice(0, 80)}}`;
  if (!place) return new ExpressionFault(`${name} is not a question of this form.`);
  if (!rival) return place;
  return new ExpressionFault(`${name} could be ${pathOf(place)} or ${pathOf(rival)}. Use a path.`);
}

/** The namesakes that each place is or holds: as its own field, and further down. */
type Holdings = Map<Place, { own: Place[]; deeper: Place[] }>;

// A form can have thousands of groups with the same keys, and a reference in each.
const holdingsByKey = new WeakMap<Place[], Holdings>();

function nearestOf(namesakes: Place[], root: Place, from: Place): Place[] {
  const holdings = holdingsByKey.get(namesakes) ?? holdingsOf(namesakes, root);
  holdingsByKey.set(namesakes, holdings);
  const held = [root, ...from.trail].map((place) => holdings.get(place)).findLast(Boolean);
  // At equal distance, a neighbour comes before a field that lies inside one.
  return (held?.own.length ? held.own : held?.deeper) ?? [];
}

function holdingsOf(namesakes: Place[], root: Place): Holdings {
  const holdings: Holdings = new Map();
  for (const place of namesakes) {
    for (const holder of [root, ...place.trail]) {
      const held = holdings.get(holder) ?? { own: [], deeper: [] };
      holdings.set(holder, held);
      const kind = holder === place || holder === place.parent ? held.own : held.deeper;
      // Two are enough to tell a tie.
      if (kind.length < 2) kind.push(place);
    }
  }
  return holdings;
}

function pathOf({ trail }: Place): string {
  return ["/data", ...trail.map(({ field }) => field.key)].join("/");
}
