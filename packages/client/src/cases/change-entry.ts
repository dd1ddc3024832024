import { type Account, nextInOrder } from "../device/device.ts";
import type { Transaction } from "../device/records.ts";
import { ClientError } from "../errors.ts";
import { formIn, type KeptForm, keptForms } from "../forms/forms.ts";
import { type Entry, isInOutbox } from "./entry.ts";
import { settle } from "./rebase.ts";

/** Changes the entry in place. It is a fresh copy at each attempt. */
export type Change = (entry: Entry, form: KeptForm) => void;

/** Within a transaction that has read `entry`. */
export async function applyChange(
  account: Account,
  tx: Transaction,
  entry: Entry,
  change: Change,
): Promise<Entry> {
  // Read after the entry: another tab stores an edition before any case that is in it.
  const form = formIn(await keptForms(account), entry.configuration);
  change(entry, form);
  settle(form, entry);
  entry.order = isInOutbox(entry) ? (entry.order ?? (await nextInOrder(account, tx))) : undefined;
  tx.set(account.keys.entry(entry.id), entry);
  return entry;
}

export function changeEntry(account: Account, id: string, change: Change): Promise<Entry> {
  return account.records.transact(async (tx) => {
    const entry = await tx.get(account.keys.entry(id));
    if (!entry) throw caseNotFound(id);
    return applyChange(account, tx, entry, change);
  });
}

export function caseNotFound(id: string): ClientError {
  return new ClientError("not_found", `This device has no case ${id}.`);
}
