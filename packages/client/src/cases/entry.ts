import { type CaseContent, type HoldReason, type JsonObject, jsonEqual } from "@fieldcase/core";
import { fingerprint } from "../device/bytes.ts";
import type { Case, Refusal, ReviewComment } from "../types.ts";

export type Answers = { edition: string; data: JsonObject };

/** A revision never goes anywhere without its data. */
export type Base = CaseContent & { revision: number };

export type ServerCase = Base & {
  id: string;
  code: string;
  configuration: string;
  status: Case["status"];
  updatedAt: string;
  comments?: ReviewComment[];
  heldEdits?: { id: string; status: string }[];
};

/** Answers that were edited here. The feed never overwrites them. */
export type Work = Answers & {
  /** Absent until the server has created the case. */
  base?: Base;
  /** No revision is known that these answers began at, so the server must hold any difference. */
  baseUnknown?: boolean;
  /** Typed over an answer that its form never showed, so not even the last upload is its base. */
  overUnseen?: boolean;
  held?: Answers & { id: string; reason: HoldReason };
  /** A held edit that these answers settle. */
  replaces?: string;
  /** To be sent even where nothing seems to have changed. */
  resend?: boolean;
};

export type Upload = Answers & { kind: "upload"; baseRevision?: number; replaces?: string };
export type Submit = Base & { kind: "submit" };
type Discard = { kind: "discard"; heldEditId: string };
export type Outgoing = Upload | Submit | Discard;

/** All that the device has of one case. It is one record, so that it changes as a whole. */
export type Entry = {
  id: string;
  configuration: string;
  /** The newest state that the server has told. */
  server?: ServerCase;
  /** The feed's epoch that `server` belongs to. */
  epoch: number;
  /** The revision that the server had after the last restore. All later ones descend from it. */
  restoredTo?: number;
  /** The feed has removed it. The entry stays, for a form that is still open. */
  removed?: boolean;
  /** Earlier revisions, newest first, by which an open form's base is found again. */
  past?: { revision: number; edition: string; fingerprint: string }[];
  work?: Work;
  /** What the user saw when they submitted. */
  submit?: Base;
  /** Held edits that the server is to drop. */
  discards?: string[];
  /** Repeated as it is until it is answered. */
  outstanding?: Outgoing & { key: string };
  refusal?: Refusal & { what: "edit" | "submit" };
  /** Its place in the outbox. */
  order?: number;
  editedAt?: string;
};

/** No case has it, and from a base that it does not know the server guesses nothing. */
export const unknownRevision = 0;

const pastKept = 8;

export function baseOf({ revision, edition, data, retired }: Base): Base {
  return { revision, edition, data, retired };
}

/** What the next edit goes on from: the unsent work, or else the server's answers. */
export function workToEdit({ work, server }: Entry): Work | undefined {
  return work ?? (server && { ...answersOf(server), base: baseOf(server) });
}

export function answersOf({ edition, data }: Answers): Answers {
  return { edition, data };
}

export function sameAnswers(one: Answers, other: Answers): boolean {
  return one.edition === other.edition && jsonEqual(one.data, other.data);
}

export function hasUnsentEdits({ work, outstanding }: Entry): boolean {
  if (!work) return false;
  if (!work.base || work.resend || outstanding?.kind === "upload") return true;
  return !sameAnswers(work, work.held ?? work.base);
}

export function isInOutbox(entry: Entry): boolean {
  if (entry.outstanding || entry.discards?.length) return true;
  if (entry.refusal?.what === "edit") return false;
  // The submit of a case that the feed has removed waits for the feed to bring it back.
  return hasUnsentEdits(entry) || Boolean(entry.submit && entry.server && !entry.work);
}

export function replaceServer(entry: Entry, next: ServerCase | undefined): void {
  const { server, past = [] } = entry;
  if (server && !(next && sameAnswers(server, next))) {
    const { revision, edition, data } = server;
    entry.past = [{ revision, edition, fingerprint: fingerprint(data) }, ...past].slice(
      0,
      pastKept,
    );
  }
  entry.server = next;
}
