export const versionStatuses = ["draft", "submitted", "active", "superseded"] as const;
export type VersionStatus = (typeof versionStatuses)[number];

/** The latest version is never superseded. */
export type CaseStatus = Exclude<VersionStatus, "superseded">;

export type CaseState = { version: number; status: CaseStatus };

export type Step = "submit" | "publish" | "return";

const steps: Record<Step, { from: CaseStatus; to: CaseStatus }> = {
  submit: { from: "draft", to: "submitted" },
  publish: { from: "submitted", to: "active" },
  return: { from: "submitted", to: "draft" },
};

export type StepVerdict =
  | { kind: "apply"; status: CaseStatus }
  | { kind: "stale" }
  | { kind: "invalid_status"; needs: CaseStatus };

/** `seenRevision` makes sure that nobody submits or publishes answers that they have not seen. */
export function judgeStep(
  current: { status: CaseStatus; revision: number },
  step: Step,
  seenRevision: number,
): StepVerdict {
  const { from, to } = steps[step];
  if (seenRevision !== current.revision) return { kind: "stale" };
  if (current.status !== from) return { kind: "invalid_status", needs: from };
  return { kind: "apply", status: to };
}

/** An edit to an active case opens a new draft, and leaves the active version in force. */
export function stateAfterEdit({ version, status }: CaseState): CaseState {
  return { version: status === "active" ? version + 1 : version, status: "draft" };
}

/** Only an edit to an active version opens the next, so every earlier one was published. */
export function activeVersion(latest: CaseState): number | null {
  if (latest.status === "active") return latest.version;
  return latest.version > 1 ? latest.version - 1 : null;
}

export function versionStatus(version: number, latest: CaseState): VersionStatus {
  if (version === latest.version) return latest.status;
  return version === activeVersion(latest) ? "active" : "superseded";
}
