import { z } from "zod";

// Neither a sequence nor a timestamp can order a feed: a transaction that commits late would land
// behind a cursor that has already passed. So the feed moves from one PostgreSQL snapshot to the
// next, and a window holds the changes of exactly those transactions that the newer snapshot sees
// and the older does not. Unlike stopping at the oldest running transaction, this never waits.

const transactionId = z.string().regex(/^[1-9]\d{0,17}$/);

/** `xmin:xmax:running,...`, checked as PostgreSQL would, since it is cast to `pg_snapshot`. */
const snapshot = z.string().refine((text) => {
  const [xmin = "", xmax = "", running, ...rest] = text.split(":");
  const ids = [xmin, ...(running ? running.split(",") : []), xmax];
  if (running === undefined || rest.length > 0) return false;
  if (!ids.every((id) => transactionId.safeParse(id).success && BigInt(id) % 2n ** 32n > 0n))
    return false;
  const numbers = ids.map(BigInt);
  const ascends = numbers.every((id, at) => at === 0 || id >= (numbers[at - 1] ?? id));
  return ascends && (running === "" || numbers.at(-2) !== numbers.at(-1));
});

export const feedCursor = z.object({
  /** Changes with a restore from backup. */
  epoch: z.string(),
  /** Changes when the caller gains or loses whole kinds of cases. */
  scope: z.string(),
  /** The device has every change that this snapshot sees. Absent in a pass from the beginning. */
  since: snapshot.optional(),
  /** The window that the device is part-way through, and the last change of it that it has. */
  within: z.object({ until: snapshot, after: z.tuple([transactionId, z.guid()]) }).optional(),
});
export type FeedCursor = z.infer<typeof feedCursor>;

export type Window = { since?: string; until: string; after?: [string, string] };

/** The first transaction id that had not begun at a snapshot. */
export function nextTransaction(at: string): bigint {
  return BigInt(at.split(":")[1] ?? 0);
}
