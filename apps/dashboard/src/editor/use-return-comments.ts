import { followPointer } from "@fieldcase/core";
import { useQuery } from "@tanstack/react-query";
import { useMemo, useSyncExternalStore } from "react";
import { trpc } from "../api/trpc.ts";
import type { Case } from "../cases/case.ts";
import type { Workspace } from "./workspace.ts";

export type Comment = NonNullable<Case["comments"]>[number];

/** What the reviewer said in returning the case, until it is submitted again. */
export function useReturnComments(workspace: Workspace, current: Case | undefined): Comment[] {
  const { caseKey, store, configuration } = workspace;
  const all = current?.comments;
  const revision = all?.findLast(({ outcome }) => outcome === "returned")?.revision ?? 0;
  const enabled = revision > 0 && current?.status === "draft";
  const history = useQuery(trpc.revisions.list.queryOptions(caseKey, { enabled })).data?.revisions;
  const then = useQuery(
    trpc.revisions.get.queryOptions({ ...caseKey, revision }, { enabled, staleTime: "static" }),
  ).data?.case.data;
  const isSettled = history?.some((one) => one.outcome === "submitted" && one.revision > revision);
  const shown = enabled && isSettled === false;
  const comments = useMemo(
    () => (shown && all?.filter((one) => one.revision === revision)) || [],
    [shown, all, revision],
  );

  // A comment stays with its row as rows move. As text, so that only a move redraws the page.
  const paths = useSyncExternalStore(store.subscribe, () => {
    const follow = (path: string): string | undefined =>
      then ? followPointer(configuration.fields, then, store.data, path) : path;
    return JSON.stringify(comments.map(({ path }) => path && follow(path)));
  });
  return useMemo(() => {
    const followed: (string | null)[] = JSON.parse(paths);
    return comments.map((comment, at) => ({ ...comment, path: followed[at] ?? undefined }));
  }, [comments, paths]);
}
