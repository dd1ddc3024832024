import { applyChange } from "../cases/change-entry.ts";
import { type Entry, replaceServer, type ServerCase } from "../cases/entry.ts";
import type { Account } from "../device/device.ts";
import type { Transaction } from "../device/records.ts";
import { ensureEditions } from "../forms/forms.ts";
import { writeQuery } from "../network/query.ts";
import { accepted } from "../network/request.ts";
import { callApi } from "../sign-in/call-api.ts";
import { finishRestore, isFromBefore, meetRestored, survivors } from "./restore.ts";

export type Feed = {
  cursor?: string;
  /** Counts the restores from backup that this device has met. */
  epoch: number;
  /** From a `cursor_reset` until all that the server lacks is in the outbox. */
  restoring?: boolean;
};

type Change = { case: ServerCase; removed?: never } | { removed: string; case?: never };
type Page = { changes: Change[]; cursor: string; more: boolean };

type OnChanges = (count: number) => void;

/** Follows the feed to its end. */
export async function pull(account: Account, onChanges: OnChanges): Promise<void> {
  while (await pullPage(account, account.pageSize, onChanges));
}

/**
 * False where the feed must be read first. A restored server would judge a write by a history that
 * this device does not share, and its answer could displace the only copy of what it has lost.
 */
export async function mayPush(account: Account, onChanges: OnChanges): Promise<boolean> {
  const { cursor, restoring } = (await account.records.get(account.keys.feed)) ?? {};
  if (restoring) return false;
  // By HEAD, so that no large case stands between a slow line and the outbox.
  if (cursor) return (await callApi(account, { method: "HEAD", path: feedPath(1, cursor) })).ok;
  // Without a cursor, a restore after these writes would go unnoticed.
  await pullPage(account, 1, onChanges);
  return true;
}

function feedPath(limit: number, cursor: string | undefined): string {
  return `/changes?${writeQuery({ limit: `${limit}`, cursor })}`;
}

/** False at the feed's end. */
async function pullPage(account: Account, limit: number, onChanges: OnChanges): Promise<boolean> {
  const feed = (await account.records.get(account.keys.feed)) ?? { epoch: 0 };
  const answer = await callApi<Page>(account, {
    method: "GET",
    path: feedPath(limit, feed.cursor),
  });
  if (feed.cursor && answer.body.code === "cursor_reset") {
    await advance(account, feed, { epoch: feed.epoch + 1, restoring: true });
    return true;
  }
  const { changes, cursor, more } = accepted(answer, "changes");
  const cases = changes.flatMap((change) => change.case ?? []);
  await ensureEditions(account, cases);
  const survived = feed.restoring ? await survivors(account, feed, cases) : new Set<string>();
  const isTaken = await advance(account, feed, { ...feed, cursor }, async (tx) => {
    for (const change of changes) await takeChange(account, tx, feed, change, survived);
  });
  if (!isTaken) return true;
  onChanges(changes.length);
  if (!more && feed.restoring) await finishRestore(account, feed);
  return more;
}

/** Stores a page with its cursor. False where another tab has moved on, as the page may be stale. */
function advance(
  { records, keys }: Account,
  from: Feed,
  to: Feed,
  takePage?: (tx: Transaction) => Promise<void>,
): Promise<boolean> {
  return records.transact(async (tx) => {
    const { cursor, epoch = 0, restoring } = (await tx.get(keys.feed)) ?? {};
    if (cursor !== from.cursor || epoch !== from.epoch || restoring !== from.restoring)
      return false;
    await takePage?.(tx);
    tx.set(keys.feed, to);
    return true;
  });
}

async function takeChange(
  account: Account,
  tx: Transaction,
  feed: Feed,
  change: Change,
  survived: Set<string>,
): Promise<void> {
  const told = change.case;
  const kept = await tx.get(account.keys.entry(told?.id ?? change.removed));
  const entry: Entry | undefined =
    kept ?? (told && { id: told.id, configuration: told.configuration, epoch: feed.epoch });
  if (!entry) return;
  await applyChange(account, tx, entry, (_, form) => {
    entry.removed = told ? undefined : true;
    if (isFromBefore(entry, feed)) {
      if (!told) return;
      meetRestored(entry, form, told, survived);
    } else if (!told || told.revision >= (entry.server?.revision ?? 0)) replaceServer(entry, told);
    entry.epoch = feed.epoch;
  });
}
