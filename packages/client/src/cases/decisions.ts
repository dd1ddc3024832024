import {
  type Choices,
  type Conflict,
  type JsonObject,
  jsonEqual,
  recalculate,
  submitFaults,
} from "@fieldcase/core";
import { fingerprint } from "../device/bytes.ts";
import { ClientError } from "../errors.ts";
import { editionIn, type KeptForm } from "../forms/forms.ts";
import { caseNotFound } from "./change-entry.ts";
import { checked, refuseFaults } from "./edit.ts";
import { answersOf, baseOf, type Entry, hasUnsentEdits, unknownRevision } from "./entry.ts";
import { type Merged, merge } from "./rebase.ts";

/** The id covers the values, so that "mine" never wins over a value that came after the choice. */
function stamped(conflict: Conflict): Conflict {
  return { ...conflict, id: fingerprint(JSON.parse(JSON.stringify(conflict))) };
}

/** An edit that is held for a conflict, merged afresh with the server's answers. */
export function mergeHeld(entry: Entry, form: KeptForm, choices: Choices = {}): Merged | undefined {
  const { work, server } = entry;
  if (work?.held?.reason !== "conflict" || !server || hasUnsentEdits(entry)) return undefined;
  const sides = { base: work.baseUnknown ? undefined : work.base, mine: work, theirs: server };
  const { answers, conflicts } = merge(form, sides, (conflict) => choices[stamped(conflict).id]);
  return { answers, conflicts: conflicts.map(stamped) };
}

/** The outcome is an edit of the revision that the user chose against, and replaces the held one. */
export function resolveCase(entry: Entry, form: KeptForm, choices: Choices): void {
  const merged = mergeHeld(entry, form, choices);
  if (!merged || !entry.server) {
    throw new ClientError("invalid_status", "This case has no conflict to resolve.");
  }
  const { answers, conflicts } = merged;
  if (conflicts.length > 0) {
    const message = "A conflict has no choice, or has changed since it was shown. Choose again.";
    throw new ClientError("case_changed", message, { conflicts });
  }
  entry.work = {
    edition: answers.edition,
    data: checked(editionIn(form, answers.edition), answers.data),
    base: baseOf(entry.server),
    replaces: entry.work?.held?.id,
    resend: true,
  };
}

export function submitCase(entry: Entry, form: KeptForm, now: Date, seen?: JsonObject): void {
  const { work, server } = entry;
  const current = work ?? server;
  if (!current) throw caseNotFound(entry.id);
  const edition = editionIn(form, current.edition);
  if (seen && !jsonEqual(recalculate(edition, seen), current.data)) {
    throw new ClientError("case_changed", "The answers have changed. Look at them, then submit.");
  }
  const isEdited = hasUnsentEdits(entry);
  if (entry.refusal?.what === "edit" || (work?.held && !isEdited)) {
    throw new ClientError("invalid_status", "The server has not taken this case's last edit.");
  }
  if (server?.status === "submitted" || (server?.status === "active" && !isEdited)) {
    const message = `Only a draft can be submitted, and this case is ${server.status}.`;
    throw new ClientError("invalid_status", message);
  }
  refuseFaults(submitFaults(edition, current.data, now));
  entry.submit = { ...answersOf(current), revision: server?.revision ?? unknownRevision };
  entry.refusal = undefined;
}

export function retryCase(entry: Entry): void {
  if (entry.refusal?.what === "submit") {
    throw new ClientError("invalid_status", "Show the case to the user, and `submit` it again.");
  }
  if (entry.work && entry.outstanding?.kind !== "upload") entry.work.resend = true;
  entry.refusal = undefined;
}

export function discardCase(entry: Entry): void {
  if (entry.outstanding && entry.outstanding.kind !== "discard") {
    const message = "The server may have this change already. Sync, and then discard what is left.";
    throw new ClientError("invalid_status", message);
  }
  const heldEditId = entry.work?.held?.id ?? entry.work?.replaces;
  if (heldEditId) entry.discards = [...(entry.discards ?? []), heldEditId];
  Object.assign(entry, { work: undefined, submit: undefined, refusal: undefined });
}
