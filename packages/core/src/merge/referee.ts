import type { Pointer } from "../json/pointer.ts";
import type { Choice, Choices, Conflict } from "./conflict.ts";
import { answered, type Shape, type Side } from "./shape.ts";

export type Sides<Value = Side> = { base: Value; mine: Value; theirs: Value };

export type Dispute = Sides & { shape: Shape; path: Pointer; retired?: true };

/** Answers a dispute with the user's choice, or lists it as a conflict. */
export type Referee = {
  conflicts: Conflict[];
  ask(dispute: Dispute): Choice | undefined;
};

export function createReferee(choices: Choices = {}): Referee {
  const conflicts: Conflict[] = [];
  const disputesAt = new Map<Pointer, number>();
  return {
    conflicts,
    ask(dispute) {
      const { path, shape } = dispute;
      const count = (disputesAt.get(path) ?? 0) + 1;
      disputesAt.set(path, count);
      // In a pointer `~` is followed by 0 or 1, so no path can be mistaken for such an id.
      const id = count === 1 ? path : `${path}~~${count}`;
      if (Object.hasOwn(choices, id)) return choices[id];

      const conflict: Conflict = { id, path };
      for (const side of ["base", "mine", "theirs"] as const) {
        const value = answered(shape, dispute[side]);
        if (value !== undefined) conflict[side] = value;
      }
      if (dispute.retired) conflict.retired = true;
      conflicts.push(conflict);
      return undefined;
    },
  };
}

/** The value that ends a dispute: the chosen one, and the server's while nobody has chosen. */
export function settle(referee: Referee, dispute: Dispute): Side {
  const choice = referee.ask(dispute) ?? "theirs";
  return typeof choice === "string" ? dispute[choice] : answered(dispute.shape, choice.value);
}
