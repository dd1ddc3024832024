import type { ReactNode } from "react";

/** A question's label under the headings that lead to it. */
export function AnswerLabel({ labels }: { labels: string[] }): ReactNode {
  return (
    <bdi className="wrap-anywhere">
      {labels.length > 1 && (
        <span className="font-normal text-muted">{labels.slice(0, -1).join(" › ")} › </span>
      )}
      <bdi className="font-medium">{labels.at(-1)}</bdi>
    </bdi>
  );
}
