import type { Fault, Field } from "../configurations/configuration.ts";
import { childPointer, type Pointer } from "../json/pointer.ts";

/** A field, placed by pointers of keys without row numbers. */
export type Placed = {
  field: Field;
  pointer: Pointer;
  parent: Pointer;
  /** The nearest repeat around it, or `""`. */
  repeat: Pointer;
  /** Where the configuration's file declares it. */
  inFile: Pointer;
};

export type Lineage = {
  /** For each field of the next edition that is not new, the one whose answers it takes over. */
  sources: Map<Pointer, Pointer>;
  faults: Fault[];
};

/** Every field by its pointer, parents first. */
export function placeFields(fields: Field[]): Map<Pointer, Placed> {
  const placed = new Map<Pointer, Placed>();
  const walk = (siblings: Field[], parent: Pointer, repeat: Pointer, file: Pointer): void => {
    for (const [at, field] of siblings.entries()) {
      const pointer = childPointer(parent, field.key);
      const inFile = `${file}/fields/${at}`;
      placed.set(pointer, { field, pointer, parent, repeat, inFile });
      if (field.type === "group") walk(field.fields, pointer, repeat, inFile);
      if (field.type === "repeat") walk(field.fields, pointer, pointer, inFile);
    }
  };
  walk(fields, "", "", "");
  return placed;
}

/** A field continues the one its `movedFrom` names, or else the one with its key in its parent. */
export function traceLineage(previous: Field[], next: Field[]): Lineage {
  const before = placeFields(previous);
  const after = placeFields(next);
  const moves = declaredMoves(before, after);
  const claimed = new Set(moves.values());
  const sources = new Map([["", ""]]);
  const takenBy = new Map<Pointer, Pointer>();
  const faults: Fault[] = [];

  for (const placed of after.values()) {
    const move = moves.get(placed.pointer);
    const source = move === undefined ? inherited(placed, sources, before) : before.get(move);
    const refuse = (reason: string): void => {
      faults.push({ path: `${placed.inFile}/movedFrom`, message: reason });
    };
    if (move === undefined) {
      if (!source || claimed.has(source.pointer)) continue;
    } else if (!source) {
      refuse(`The previous edition has no field at ${move}.`);
      continue;
    } else if (takenBy.has(move)) {
      refuse(`${move} already moves to ${takenBy.get(move)}. Answers can move to one field only.`);
      continue;
    } else if (source.repeat !== sources.get(placed.repeat)) {
      refuse(`${move} cannot move into or out of a repeat, as its answers belong to rows.`);
      continue;
    }
    takenBy.set(source.pointer, placed.pointer);
    if (kindOf(source.field) === kindOf(placed.field)) sources.set(placed.pointer, source.pointer);
  }
  return { sources, faults };
}

/** The `movedFrom`s, less those that were merely copied over from the previous edition's file. */
function declaredMoves(
  before: Map<Pointer, Placed>,
  after: Map<Pointer, Placed>,
): Map<Pointer, Pointer> {
  const moves = new Map<Pointer, Pointer>();
  const sources = new Map([["", ""]]);
  for (const placed of after.values()) {
    const { movedFrom } = placed.field;
    const same = inherited(placed, sources, before);
    if (movedFrom !== undefined && movedFrom !== same?.field.movedFrom) {
      moves.set(placed.pointer, movedFrom);
    }
    const source = moves.get(placed.pointer) ?? same?.pointer;
    if (source !== undefined) sources.set(placed.pointer, source);
  }
  return moves;
}

function inherited(
  { parent, field }: Placed,
  sources: Map<Pointer, Pointer>,
  before: Map<Pointer, Placed>,
): Placed | undefined {
  const source = sources.get(parent);
  return source === undefined ? undefined : before.get(childPointer(source, field.key));
}

function kindOf({ type }: Field): "group" | "repeat" | "question" {
  return type === "group" || type === "repeat" ? type : "question";
}
