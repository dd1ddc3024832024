import type { Configuration, Fault, Policies } from "../configurations/configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import type { CaseContent } from "../editions/map-case.ts";
import { mergeUpload } from "../editions/merge-upload.ts";
import { getMember, isJsonObject, type JsonObject, jsonEqual, setMember } from "../json/value.ts";
import { limits } from "../limits.ts";
import type { Choices, Conflict } from "../merge/conflict.ts";
import type { CaseStatus } from "./workflow.ts";

/** What can keep any edit out, whatever its answers. `Lock` is only handed back. */
export type Gate<Lock> = {
  policies: Policies;
  status: CaseStatus;
  deleted: boolean;
  /** The lock that somebody other than the caller holds. */
  othersLock: Lock | undefined;
};

export type UploadFacts<Lock> = Gate<Lock> & {
  /** Oldest first. */
  editions: Configuration[];
  current: CaseContent;
  /** `current` itself where no edit is newer; undefined where the server does not know the base. */
  base: CaseContent | undefined;
  upload: { edition: Configuration; data: JsonObject };
  /** Present where a person is resolving a held edit. */
  choices?: Choices;
};

export const holdReasons = ["conflict", "under_review", "locked", "deleted", "no_access"] as const;
export type HoldReason = (typeof holdReasons)[number];

export type UploadRefusal<Lock> =
  | { kind: "deleted" | "under_review" }
  | { kind: "locked"; lock: Lock }
  | { kind: "invalid"; faults: Fault[] }
  | { kind: "conflict"; conflicts: Conflict[] };

export type UploadVerdict<Lock> =
  | UploadRefusal<Lock>
  | { kind: "accept"; outcome: "updated" | "merged" | "unchanged"; content: CaseContent };

/** The upload table, in the order in which it is judged. Access and repeats come before it. */
export function judgeUpload<Lock>(facts: UploadFacts<Lock>): UploadVerdict<Lock> {
  const { editions, policies, current, base, upload, choices } = facts;
  if (facts.deleted) return { kind: "deleted" };
  const faults = validateData(upload.edition, newAnswers(facts));
  if (faults.length > 0) return { kind: "invalid", faults };
  const shut = judgeGate(facts);
  if (shut) return shut;

  const { content, conflicts } = mergeUpload({
    editions,
    base,
    current,
    upload: { edition: upload.edition.edition, data: upload.data },
    choices,
  });
  if (conflicts.length > 0) return { kind: "conflict", conflicts };
  if (sameAnswers(content, current)) {
    return { kind: "accept", outcome: "unchanged", content: current };
  }
  if (choices) return judgeChosen(editions, content);
  if (base === current) return { kind: "accept", outcome: "updated", content };
  if (policies.merge === "never" || outgrowsLimit(content, upload.data))
    return { kind: "conflict", conflicts: [] };
  return { kind: "accept", outcome: "merged", content };
}

/** Without the answers that it shares with its base: those were stored, and so checked before. */
function newAnswers({ base, upload: { edition, data } }: UploadFacts<unknown>): JsonObject {
  if (base?.edition !== edition.edition || !isJsonObject(data)) return data;
  const fresh: JsonObject = {};
  for (const key of Object.keys(data)) {
    const answer = data[key] ?? null;
    if (answer !== getMember(base.data, key)) setMember(fresh, key, answer);
  }
  return fresh;
}

export function judgeGate<Lock>(gate: Gate<Lock>): UploadRefusal<Lock> | undefined {
  if (gate.deleted) return { kind: "deleted" };
  if (gate.status === "submitted") return { kind: "under_review" };
  const { othersLock: lock, policies } = gate;
  return lock && policies.uploadsWhileLocked === "refuse" ? { kind: "locked", lock } : undefined;
}

/** Two sides that each fit can be too large together. Then a person has to shorten one. */
function outgrowsLimit(merged: CaseContent, upload: JsonObject): boolean {
  const fits = (data: JsonObject): boolean => {
    const text = JSON.stringify(data);
    // No UTF-16 unit takes more than three bytes.
    return text.length * 3 <= limits.caseBytes || utf8Length(text) <= limits.caseBytes;
  };
  return !fits(merged.data) && fits(upload);
}

function utf8Length(wellFormed: string): number {
  return encodeURIComponent(wellFormed).replace(/%../g, "x").length;
}

export function sameAnswers(a: CaseContent, b: CaseContent): boolean {
  return jsonEqual(a.data, b.data) && jsonEqual(a.retired, b.retired);
}

/** A typed choice is the one value in a merge that nothing has validated yet. */
function judgeChosen(editions: Configuration[], content: CaseContent): UploadVerdict<never> {
  const faults = editions
    .filter(({ edition }) => edition === content.edition)
    .flatMap((edition) => validateData(edition, content.data));
  if (faults.length > 0) return { kind: "invalid", faults };
  return { kind: "accept", outcome: "merged", content };
}
