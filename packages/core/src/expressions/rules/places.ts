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
  let nearest: Place[] = [];
  let best = -1;
  for (const place of layout.byKey.get(key) ?? []) {
    const shared = from.trail.filter((above, at) => above === place.trail[at]).length;
    // At equal distance, a neighbour comes before a field that lies inside one.
    const closeness = 2 * shared + (place.trail.length <= shared + 1 ? 1 : 0);
    if (closeness > best) [nearest, best] = [[place], closeness];
    else if (closeness === best) nearest.push(place);
  }
  const [place, rival] = nearest;
  const name = `\${${key.slice(0, 80)}}`;
  if (!place) return new ExpressionFault(`${name} is not a question of this form.`);
  if (!rival) return place;
  return new ExpressionFault(`${name} could be ${pathOf(place)} or ${pathOf(rival)}. Use a path.`);
}

function pathOf({ trail }: Place): string {
  return ["/data", ...trail.map(({ field }) => field.key)].join("/");
}
