import { caseName, imageIds } from "@fieldcase/core";
import type { Account } from "../device/device.ts";
import { editionIn, formIn, type KeptForm, keptForms } from "../forms/forms.ts";
import { type Photo, unsentPhotos } from "../photos/photos.ts";
import type { Case, CaseState } from "../types.ts";
import { mergeHeld } from "./decisions.ts";
import { type Entry, hasUnsentEdits, isInOutbox } from "./entry.ts";

/** Leaves out the entries of cases that are gone. */
export async function viewCases(account: Account, entries: Entry[]): Promise<Case[]> {
  const forms = await keptForms(account);
  const photos = await unsentPhotos(account);
  return entries.flatMap(
    (entry) => viewCase(entry, formIn(forms, entry.configuration), photos) ?? [],
  );
}

export async function listCases(account: Account): Promise<Case[]> {
  const cases = await viewCases(account, await account.records.list(account.keys.entry()));
  return cases.sort((one, other) => Date.parse(other.updatedAt) - Date.parse(one.updatedAt));
}

export function photosOf(entry: Entry, form: KeptForm, photos: Photo[]): Photo[] {
  const current = entry.work ?? entry.server;
  if (!current || photos.length === 0) return [];
  const named = imageIds(editionIn(form, current.edition), current.data);
  return photos.filter(({ id }) => named.includes(id));
}

function viewCase(entry: Entry, form: KeptForm, photos: Photo[]): Case | undefined {
  const { id, configuration, work, server } = entry;
  const current = work ?? server;
  if (!current) return undefined;
  const { edition, data } = current;
  return {
    id,
    configuration,
    edition,
    code: server?.code ?? null,
    revision: server?.revision ?? null,
    name: caseName(editionIn(form, edition), data),
    status: server?.status ?? "draft",
    submitting: entry.submit !== undefined,
    data,
    state: stateOf(entry, form, photosOf(entry, form, photos)),
    comments: server?.comments ?? [],
    updatedAt: (work && entry.editedAt) ?? server?.updatedAt ?? new Date(0).toISOString(),
  };
}

function stateOf(entry: Entry, form: KeptForm, unsent: Photo[]): CaseState {
  const { refusal, work, server } = entry;
  if (refusal) return { kind: "refused", ...refusal };
  const merged = mergeHeld(entry, form);
  if (merged && server)
    return { kind: "conflict", conflicts: merged.conflicts, theirs: server.data };
  if (work?.held && !hasUnsentEdits(entry)) {
    const { reason } = work.held;
    // A conflict has no other side to show once the feed has removed the case.
    return { kind: "held", reason: reason === "conflict" ? "no_access" : reason };
  }
  const refused = unsent.find((photo) => photo.refusal)?.refusal;
  if (refused) return { kind: "refused", what: "photo", ...refused };
  return { kind: isInOutbox(entry) || unsent.length > 0 ? "unsent" : "synced" };
}
