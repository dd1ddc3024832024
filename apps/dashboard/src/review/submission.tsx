import { type Margin, Notice, RelativeTime } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { Changes } from "../history/changes.tsx";
import { PastLink } from "../history/past-panel.tsx";
import { useComparison } from "../history/use-comparison.ts";
import { Loaded } from "../shell/loaded.tsx";
import type { ReviewRound } from "./use-review-round.ts";

type NoticeProps = { current: Case; round?: ReviewRound; isReviewer: boolean };

/** What kind of submission this is, what its submitter said, and how to review it. */
export function SubmissionNotice({ current, round, isReviewer }: NoticeProps): ReactNode {
  const { activeVersion, revision, updatedAt } = current;
  const said = current.comments?.find((comment) => comment.revision === revision && !comment.path);
  return (
    <Notice icon={Eye}>
      <strong className="font-medium">
        {activeVersion === null ? "A first version" : `An update to version ${activeVersion}`}
      </strong>
      , sent for review <RelativeTime time={updatedAt} />.{" "}
      {isReviewer ? (
        <span className="pointer-coarse:hidden">
          Comment beside any answer, then press <Key>R</Key> to return it or <Key>P</Key> to
          publish.
        </span>
      ) : (
        "Nobody can edit it until a reviewer has published or returned it."
      )}
      {said && (
        <p className="mt-1 whitespace-pre-wrap">
          <bdi>{said.author.name}</bdi>: <bdi>{said.text}</bdi>
        </p>
      )}
      {round && (
        <PastLink
          view={{ from: round.asItWas.revision, to: revision }}
          className="mt-1 block w-fit underline underline-offset-2"
        >
          See what changed since the last review
        </PastLink>
      )}
    </Notice>
  );
}

function Key({ children }: { children: string }) {
  return (
    <kbd className="rounded border border-line-strong bg-surface px-1 font-sans text-xs">
      {children}
    </kbd>
  );
}

type ChangesProps = { current: Case; beside: Margin["beside"] };

export function ChangesSinceActive({ current, beside }: ChangesProps): ReactNode {
  const active = useQuery(trpc.cases.get.queryOptions({ ...caseKey(current), version: "active" }));
  // Until it is fetched afresh, the cache may hold a version that has since been superseded.
  const known = active.data?.case.version === current.activeVersion ? active.data.case : undefined;
  const comparison = useComparison(current, known?.revision, current.revision);
  const title = `Changes since version ${current.activeVersion}`;
  return (
    <section aria-label={title} className="mb-2 grid grid-cols-1 gap-1">
      <h2 className="font-semibold text-base leading-8">{title}</h2>
      <Loaded query={known ? comparison : { ...active, data: undefined }}>
        {(compared) => <Changes comparison={compared} beside={beside} />}
      </Loaded>
    </section>
  );
}
