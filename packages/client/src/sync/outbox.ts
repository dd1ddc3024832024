import { dataForEdition, type HoldReason, jsonEqual } from "@fieldcase/core";
import {
  answersOf,
  type Base,
  baseOf,
  type Entry,
  hasUnsentEdits,
  type Outgoing,
  replaceServer,
  type ServerCase,
  type Submit,
  sameAnswers,
  type Upload,
  unknownRevision,
} from "../cases/entry.ts";
import { rebase } from "../cases/rebase.ts";
import type { KeptForm } from "../forms/forms.ts";
import type { Refusal } from "../types.ts";

/** The server's last word on a write. A refusal carries the case where that has moved on. */
export type Verdict =
  | { kind: "applied"; case: ServerCase }
  | { kind: "held"; id: string; reason: HoldReason; case?: ServerCase }
  | { kind: "refused"; refusal: Refusal; case?: ServerCase };

const changedUnseen = {
  what: "submit" as const,
  code: "case_changed",
  message: "The case has changed since it was submitted here. Look at it, and submit it again.",
  faults: [],
};

/** A case's next write: held edits to drop, then its edits, then its submit. */
export function nextOutgoing(entry: Entry, form: KeptForm): Outgoing | undefined {
  const { work, server, submit, discards: [heldEditId] = [] } = entry;
  if (heldEditId) return { kind: "discard", heldEditId };
  if (work) {
    if (!hasUnsentEdits(entry) || entry.refusal?.what === "edit") return undefined;
    const baseRevision = work.base && (work.baseUnknown ? unknownRevision : work.base.revision);
    // The server would take a replaced edit that has been applied for the base.
    const replaces = work.overUnseen ? undefined : (work.held?.id ?? work.replaces);
    return { kind: "upload", ...answersOf(work), baseRevision, replaces };
  }
  if (!submit || !server) return undefined;
  const isAsSeen = standsAsSeen(form, submit, server);
  if (isAsSeen && server.status === "draft") return { kind: "submit", ...baseOf(server) };
  entry.submit = undefined;
  if (!isAsSeen) entry.refusal = changedUnseen;
  return undefined;
}

function standsAsSeen({ editions }: KeptForm, seen: Base, server: ServerCase): boolean {
  const wasReturned = server.comments?.some(
    ({ outcome, revision }) => outcome === "returned" && revision > seen.revision,
  );
  return !wasReturned && jsonEqual(dataForEdition(editions, seen, server.edition), server.data);
}

export function takeVerdict(entry: Entry, form: KeptForm, sent: Outgoing, verdict: Verdict): void {
  const { server } = entry;
  const told = verdict.case;
  entry.outstanding = undefined;
  // A repeat gets the first answer, which the feed may have overtaken. Only the feed has notes.
  if (told && !entry.removed && told.revision > (server?.revision ?? 0)) {
    replaceServer(entry, { comments: server?.comments, heldEdits: server?.heldEdits, ...told });
  }
  if (sent.kind === "upload") afterUpload(entry, form, sent, verdict);
  else if (sent.kind === "submit") afterSubmit(entry, sent, verdict);
  else entry.discards = entry.discards?.filter((id) => id !== sent.heldEditId);
}

function afterUpload(entry: Entry, form: KeptForm, sent: Upload, verdict: Verdict): void {
  const { work } = entry;
  if (!work) return;
  const answered = { ...work, held: undefined, replaces: undefined, resend: undefined };
  if (verdict.kind === "held") {
    const { id, reason } = verdict;
    const overUnseen = work.overUnseen && !sameAnswers(work, sent);
    entry.work = { ...answered, overUnseen, held: { id, reason, ...answersOf(sent) } };
  } else if (verdict.kind === "applied") {
    const rebased = rebase(form, work, sent, verdict.case);
    const baseUnknown =
      work.overUnseen || (work.baseUnknown && sent.baseRevision !== unknownRevision);
    // A clash goes from the old base, so that the server holds it.
    const base = work.base ?? { ...answersOf(sent), revision: unknownRevision };
    entry.work = rebased ? { ...rebased, baseUnknown } : { ...answered, base, resend: true };
  } else if (verdict.refusal.code === "case_exists") {
    // After a restore, another device may have been the first to bring the case back.
    const base = { ...answersOf(sent), revision: unknownRevision };
    entry.work = { ...work, base, baseUnknown: true, resend: true };
  } else if (sameAnswers(work, sent)) entry.refusal = { what: "edit", ...verdict.refusal };
}

function afterSubmit(entry: Entry, sent: Submit, verdict: Verdict): void {
  // An edit has withdrawn it meanwhile, and a later submit is for the edited answers.
  if (!entry.submit || entry.work) return;
  entry.submit = undefined;
  if (verdict.kind !== "refused") return;
  const { case: told, refusal } = verdict;
  if (told && told.status !== "draft" && sameAnswers(told, sent)) return;
  entry.refusal = told ? changedUnseen : { what: "submit", ...refusal };
}
