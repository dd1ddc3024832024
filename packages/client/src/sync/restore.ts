import { changeEntry } from "../cases/change-entry.ts";
import {
  type Answers,
  answersOf,
  type Base,
  baseOf,
  type Entry,
  type ServerCase,
  sameAnswers,
  unknownRevision,
} from "../cases/entry.ts";
import { merge } from "../cases/rebase.ts";
import type { Account } from "../device/device.ts";
import type { KeptForm } from "../forms/forms.ts";
import { accepted } from "../network/request.ts";
import { changePhoto } from "../photos/photos.ts";
import { callApi } from "../sign-in/call-api.ts";
import type { Feed } from "./pull.ts";

type Known = Entry & { server: ServerCase };

/** What it has of the server was told before the restore, and may now be the only copy. */
export function isFromBefore(entry: Entry | undefined, feed: Feed): entry is Known {
  return entry?.server !== undefined && entry.epoch < feed.epoch;
}

/** A revision of a case that is in the restored server's history, as this device knows it. */
const survivor = (id: string, { revision }: Base): string => `${id}@${revision}`;

/** Of the revisions that this device stands on, those that the server still has. */
export async function survivors(
  account: Account,
  feed: Feed,
  cases: ServerCase[],
): Promise<Set<string>> {
  const found = new Set<string>();
  for (const told of cases) {
    const entry = await account.records.get(account.keys.entry(told.id));
    if (!isFromBefore(entry, feed)) continue;
    for (const known of [entry.server, entry.work?.base]) {
      if (!known || known.revision > told.revision) continue;
      const then =
        known.revision === told.revision
          ? told
          : await fetchRevision(account, told, known.revision);
      if (then && sameAnswers(then, known)) found.add(survivor(told.id, known));
    }
  }
  return found;
}

async function fetchRevision(
  account: Account,
  { configuration, id }: ServerCase,
  revision: number,
): Promise<Answers | undefined> {
  if (revision === unknownRevision) return undefined;
  const path = `/cases/${encodeURIComponent(configuration)}/${id}/revisions/${revision}`;
  const answer = await callApi<{ case: Answers }>(account, { method: "GET", path });
  const isGone = ["not_found", "case_deleted"].includes(answer.body.code ?? "");
  return isGone ? undefined : accepted(answer, "case").case;
}

/** The server's last state with this device's edits. `clashes` where the edits had to win. */
function allItKnows({ work, server }: Known, form: KeptForm): Answers & { clashes?: boolean } {
  if (!work) return answersOf(server);
  const sides = { base: work.base, mine: work, theirs: server };
  const clashes = work.baseUnknown || merge(form, sides).conflicts.length > 0;
  return { ...merge(form, sides, () => "mine").answers, clashes };
}

/** Revisions rise by one, and a restore makes them jump by far more than this. */
const longestRun = 10_000;

/** Across a jump, a lower revision may be from a history that an earlier restore left behind. */
function descendsFrom({ server, restoredTo }: Known, told: ServerCase): boolean {
  if (told.revision >= server.revision || told.updatedAt > server.updatedAt) return false;
  return server.revision - told.revision < longestRun || told.revision === restoredTo;
}

/** Puts all that the device knows into the outbox: as an edit of `told`, or as a new case. */
function sendAgain(entry: Known, form: KeptForm, told?: ServerCase): void {
  const { work, server } = entry;
  const { clashes, ...answers } = allItKnows(entry, form);
  // Otherwise it has edits that this device never saw, and a person must choose.
  const isAncestor = told && descendsFrom(entry, told);
  const isSame = told && sameAnswers(told, answers);
  entry.work = {
    ...answers,
    base: told && baseOf(told),
    baseUnknown: told && (clashes || !isAncestor),
    overUnseen: work?.overUnseen,
    replaces: work?.held?.id ?? work?.replaces,
    resend: !isSame,
  };
  if (server.status === "submitted" && !work && (isAncestor || !told))
    entry.submit = baseOf(server);
  Object.assign(entry, { outstanding: undefined, refusal: undefined, past: undefined });
  entry.editedAt ??= server.updatedAt;
}

export function meetRestored(
  entry: Known,
  form: KeptForm,
  told: ServerCase,
  survived: Set<string>,
): void {
  const { id, work, server } = entry;
  if (!survived.has(survivor(id, server))) sendAgain(entry, form, told);
  // Measured from a base that the server has lost, all that it lost would look like its edit.
  else if (work?.base && !survived.has(survivor(id, work.base))) work.baseUnknown = true;
  entry.server = told;
  entry.restoredTo = told.revision;
}

/** Also true where the feed does not tell the case, as nothing else says what became of the edit. */
function mayLackHeldEdit({ work, server }: Entry): boolean {
  const held = work?.held;
  return held !== undefined && !server?.heldEdits?.some(({ id }) => id === held.id);
}

/** At the feed's end, what it has not named is what the server lacks. Safe to begin again. */
export async function finishRestore(account: Account, feed: Feed): Promise<void> {
  const { records, keys } = account;
  for (const listed of await records.list(keys.entry())) {
    if (!mayLackHeldEdit(listed) && !isFromBefore(listed, feed)) continue;
    await changeEntry(account, listed.id, (entry, form) => {
      if (entry.work && mayLackHeldEdit(entry)) entry.work.resend = true;
      if (!isFromBefore(entry, feed)) return;
      sendAgain(entry, form);
      Object.assign(entry, { server: undefined });
    });
  }
  for (const { id, sentAt } of await records.list(keys.photo())) {
    if (sentAt !== undefined) await changePhoto(account, id, { sentAt: undefined, inDoubt: true });
  }
  await records.update(keys.feed, (kept) =>
    kept?.epoch === feed.epoch ? { ...kept, restoring: undefined } : kept,
  );
}
