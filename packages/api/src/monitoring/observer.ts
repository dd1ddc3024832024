import { toProblem } from "../errors/problem.ts";

/** Takes the figures for metrics. Every string comes from a fixed set, never from a request. */
export type Observer = {
  answered(answer: { method: string; route: string; status: number }, seconds: number): void;
  /** With a write's `outcome`, or the `code` that refused it. */
  uploaded(outcome: string): void;
  shed(reason: "requests" | "bodies"): void;
};

export function observeUpload<Answer extends { outcome: string }>(
  { observer }: { observer?: Observer | undefined },
  upload: Promise<Answer>,
): Promise<Answer> {
  if (!observer) return upload;
  upload.then(
    ({ outcome }) => observer.uploaded(outcome),
    (error: unknown) => observer.uploaded(toProblem(error).code),
  );
  return upload;
}
