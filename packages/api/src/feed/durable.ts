import { type FeedCursor, nextTransaction } from "./cursor.ts";

// A snapshot also counts rollbacks as past, and those wait for neither the disk nor a standby. After
// a crash or a failover PostgreSQL hands their ids out again, and a cursor that had passed them would
// skip the new writes. Only the ids up to that of a visible change are sure never to come again.

export type Position = Pick<FeedCursor, "since" | "within">;

/** The first transaction id that a position knows nothing of. */
export function endOf({ since, within }: Position): bigint {
  return nextTransaction(within?.until ?? since ?? "");
}

/** Takes back what `position` says of transactions past the earlier one and these committed ones. */
export function durable(position: Position, earlier: Position, committed: string[]): Position {
  let end = endOf(earlier) || 3n;
  for (const next of committed.map(following)) if (next > end) end = next;
  const { since, within } = position;
  return {
    since: since && cut(since, end),
    within: within && { ...within, until: cut(within.until, end) },
  };
}

/** PostgreSQL reserves the first three ids of every 2^32. */
function following(id: string): bigint {
  const next = BigInt(id) + 1n;
  return next % 2n ** 32n === 0n ? next + 3n : next;
}

function cut(snapshot: string, end: bigint): string {
  if (nextTransaction(snapshot) <= end) return snapshot;
  const [xmin = "", , running = ""] = snapshot.split(":");
  const kept = running.split(",").filter((id) => id && BigInt(id) < end);
  return `${BigInt(xmin) < end ? xmin : end}:${end}:${kept.join(",")}`;
}
