import type { HoldReason } from "@fieldcase/core";
import { applyChange, changeEntry } from "../cases/change-entry.ts";
import type { Entry, Outgoing, ServerCase } from "../cases/entry.ts";
import { uuid } from "../device/bytes.ts";
import type { Account } from "../device/device.ts";
import { ensureEditions } from "../forms/forms.ts";
import { type Answer, accepted, errorOf, isRefusal } from "../network/request.ts";
import { callApi } from "../sign-in/call-api.ts";
import { nextOutgoing, takeVerdict, type Verdict } from "./outbox.ts";

type WriteBody = { case: ServerCase; heldEditId: string };

const holdReasons: Record<string, HoldReason> = {
  newer_version_exists: "conflict",
  case_under_review: "under_review",
  case_locked: "locked",
  case_deleted: "deleted",
};

/** Sends the case's next write. False where it has none. */
export async function pushNext(account: Account, id: string): Promise<boolean> {
  const { records, keys } = account;
  const { configuration, outstanding } = await changeEntry(account, id, (entry, form) => {
    if (entry.outstanding) return;
    const next = nextOutgoing(entry, form);
    entry.outstanding = next && { ...next, key: uuid(account.random) };
  });
  if (!outstanding) return false;

  const answer = await callApi<WriteBody>(account, {
    method: "POST",
    headers: { "Idempotency-Key": outstanding.key },
    ...addressed({ id, configuration }, outstanding),
  });
  const verdict = verdictOf(answer, outstanding);
  if (verdict.case) await ensureEditions(account, [verdict.case]);

  await records.transact(async (tx) => {
    const entry = await tx.get(keys.entry(id));
    // Another tab has sent the same write, and stored its answer first.
    if (entry?.outstanding?.key !== outstanding.key) return;
    if (!entry.server) entry.epoch = (await tx.get(keys.feed))?.epoch ?? 0;
    await applyChange(account, tx, entry, (_, form) =>
      takeVerdict(entry, form, outstanding, verdict),
    );
  });
  return true;
}

function addressed(
  { id, configuration }: Pick<Entry, "id" | "configuration">,
  write: Outgoing,
): { path: string; json: object } {
  const cases = `/cases/${encodeURIComponent(configuration)}`;
  if (write.kind === "discard") {
    const path = `${cases}/${id}/held-edits/${write.heldEditId}/resolve`;
    return { path, json: { discard: true } };
  }
  if (write.kind === "submit") {
    return { path: `${cases}/${id}/submit`, json: { revision: write.revision } };
  }
  const { edition, data, baseRevision, replaces } = write;
  if (baseRevision === undefined) return { path: cases, json: { id, edition, data } };
  return { path: `${cases}/${id}`, json: { baseRevision, edition, data, replaces } };
}

/** Throws where the write may or may not have arrived. */
function verdictOf(answer: Answer<WriteBody>, sent: Outgoing): Verdict {
  if (answer.ok) {
    // An answer leaves the data out where it is what the device has.
    const own = sent.kind === "discard" ? {} : { data: sent.data };
    const retired = sent.kind === "submit" ? sent.retired : undefined;
    return { kind: "applied", case: { ...own, retired, ...accepted(answer, "case").case } };
  }
  const error = errorOf(answer);
  const { code, message, faults } = error;
  const { heldEditId: id, case: told } = answer.body;
  if (id && sent.kind === "upload") {
    return { kind: "held", id, reason: holdReasons[code] ?? "no_access", case: told };
  }
  if (!isRefusal(error)) throw error;
  return { kind: "refused", refusal: { code, message, faults }, case: told };
}
