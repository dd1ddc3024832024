import {
  type Configuration,
  type Conflict,
  dataForEdition,
  diffData,
  type Fault,
  type JsonObject,
  jsonEqual,
  limits,
  recalculate,
  validateData,
} from "@fieldcase/core";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { fingerprint, uuid } from "../device/bytes.ts";
import type { Account } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { editionIn, type KeptForm } from "../forms/forms.ts";
import type { CreateOptions, Edit } from "../types.ts";
import { applyChange, caseNotFound } from "./change-entry.ts";
import { type Entry, sameAnswers, unknownRevision, type Work, workToEdit } from "./entry.ts";
import { merge } from "./rebase.ts";

export function refuseFaults(faults: Fault[]): void {
  const [first] = faults;
  if (!first) return;
  const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
  const message = `${first.path || "The case"}: ${first.message}${more}`;
  throw new ClientError("invalid_case_data", message, { faults });
}

/** The answers as the server would store them. What it would refuse is refused now. */
export function checked(edition: Configuration, data: JsonObject): JsonObject {
  refuseFaults(validateData(edition, data));
  const text = JSON.stringify(data);
  if (utf8ToBytes(text).length > limits.caseBytes) {
    throw new ClientError("too_large", `A case holds at most ${limits.caseBytes / 2 ** 20} MiB.`);
  }
  return recalculate(edition, JSON.parse(text));
}

export function createCase(
  account: Account,
  configuration: string,
  data: JsonObject,
  options: CreateOptions,
): Promise<Entry> {
  const id = options.id?.toLowerCase() ?? uuid(account.random);
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)) {
    throw new ClientError("invalid_request", "A case's id must be a UUID.");
  }
  return account.records.transact(async (tx) => {
    if (await tx.get(account.keys.entry(id))) {
      throw new ClientError("case_exists", `This device already has a case ${id}.`);
    }
    const fresh = { id, configuration, epoch: 0, editedAt: account.now().toISOString() };
    return applyChange(account, tx, fresh, (entry, form) => {
      const edition = options.edition ?? form.newest;
      entry.work = { edition, data: checked(editionIn(form, edition), data) };
    });
  });
}

export function editCase(entry: Entry, form: KeptForm, edit: Edit, now: Date): void {
  const before = entry.work ?? entry.server;
  const work = edited(entry, form, edit);
  if (!work || (before && sameAnswers(before, work))) return;
  // A submit was for other answers, and a refusal was of other answers.
  Object.assign(entry, { work, submit: undefined, refusal: undefined });
  entry.editedAt = now.toISOString();
}

/** Undefined where the form changed nothing. */
function edited(entry: Entry, form: KeptForm, edit: Edit): Work | undefined {
  const { past = [] } = entry;
  const current = workToEdit(entry);
  const isCurrent = jsonEqual(edit.from, current?.data);
  const print = isCurrent ? undefined : fingerprint(edit.from);
  const began = past.find((earlier) => earlier.fingerprint === print);
  const edition = edit.edition ?? (began ?? current ?? past[0])?.edition;
  if (edition === undefined) throw caseNotFound(entry.id);
  const configuration = editionIn(form, edition);
  const mine = { edition, data: checked(configuration, edit.to) };
  if (jsonEqual(edit.from, edit.to)) return undefined;
  if (current && isCurrent && current.edition === edition) return { ...current, ...mine };

  // A sync, or another tab, has changed the case under the open form.
  const from = { edition, data: recalculate(configuration, edit.from) };
  const fromOldBase = { ...mine, base: { ...from, revision: began?.revision ?? unknownRevision } };
  if (!current) return fromOldBase;
  const sides = {
    base: from,
    mine,
    theirs: entry.work
      ? { edition: current.edition, data: current.data }
      : (current.base ?? current),
  };
  const { answers, conflicts } = merge(form, sides);
  const mayMerge = form.policies.merge === "auto" || !began || entry.work;
  if (conflicts.length === 0 && mayMerge) return { ...current, ...answers };
  if (began && !entry.work) return fromOldBase;
  if (touchesUnsent(form, current, conflicts)) {
    const message = "The same answer was just changed elsewhere on this device. Look at it again.";
    throw new ClientError("case_changed", message, { conflicts });
  }
  // After an upload from a known base, the change of base already says so.
  const { base, baseUnknown, replaces } = current;
  const overUnseen = baseUnknown || base?.revision === unknownRevision || replaces !== undefined;
  return { ...current, ...merge(form, sides, () => "mine").answers, baseUnknown: true, overUnseen };
}

/** Whether one of the answers in dispute exists only on this device, so that it would be lost. */
function touchesUnsent(form: KeptForm, work: Work, conflicts: Conflict[]): boolean {
  const before = work.base ? dataForEdition(form.editions, work.base, work.edition) : {};
  const unsent = diffData(editionIn(form, work.edition).fields, before, work.data);
  const within = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
  return conflicts.some(({ path }) =>
    unsent.some((change) => within(change.path, path) || within(path, change.path)),
  );
}
