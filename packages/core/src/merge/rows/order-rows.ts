import type { Pairing } from "./pair-rows.ts";
import { hasMoved } from "./row.ts";

const onBothSides = (row: Pairing): boolean => Boolean(row.mine && row.theirs);

/**
 * The rows that both sides hold take the order of the side that moved them, the server's if both
 * did. Every other row stays behind the one it followed, or at the end; the server's go first.
 */
export function orderRows(mine: Pairing[], theirs: Pairing[]): Pairing[] {
  const myOrder = mine.filter(onBothSides);
  const theirOrder = theirs.filter(onBothSides);
  const onlyMineMoved =
    hasMoved(myOrder.flatMap((row) => row.mine ?? [])) &&
    !hasMoved(theirOrder.flatMap((row) => row.theirs ?? []));
  const order = onlyMineMoved ? myOrder : theirOrder;

  const followers = new Map<Pairing | undefined, Pairing[]>();
  for (const side of [theirs, mine]) {
    const last = side.findLast(onBothSides);
    let leader: Pairing | undefined;
    for (const row of side) {
      if (onBothSides(row)) leader = row === last ? order.at(-1) : row;
      else if (followers.has(leader)) followers.get(leader)?.push(row);
      else followers.set(leader, [row]);
    }
  }
  const behind = (leader?: Pairing): Pairing[] => followers.get(leader) ?? [];
  return [...behind(), ...order.flatMap((row) => [row, ...behind(row)])];
}
