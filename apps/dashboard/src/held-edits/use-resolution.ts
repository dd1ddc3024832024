import { type Choice, type Correction, type Decisions, mayResolve } from "@fieldcase/core";
import { useToast } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { trpcByPost } from "../api/trpc-by-post.ts";
import { caseKey } from "../cases/case.ts";
import { count } from "../shell/count.ts";
import { type HeldEditDetails, isOpen, type OpenHeldEdit } from "./held-edit.ts";

const typingPause = 150;

export type Resolution = {
  query: {
    data: HeldEditDetails | undefined;
    error: unknown;
    isFetching: boolean;
    refetch(): void;
  };
  decisions: Decisions;
  /** Both are missing for somebody who may only read it. */
  choose?: (conflict: { id: string; stamp: string }, choice: Choice) => void;
  correct?: (path: string, correction: Correction) => void;
  /** The result on screen is not yet that of the latest decision, or is being applied. */
  isBusy: boolean;
  /** Why it cannot be applied yet. */
  hindrance?: string;
  apply(): void;
  refusal: unknown;
};

/** A person's decisions about one held edit, and where the server says that they lead. */
export function useResolution(heldEditId: string, onApplied?: () => void): Resolution {
  const user = useCurrentUser();
  const toast = useToast();
  const [decisions, setDecisions] = useState<Decisions>({ choices: {}, corrections: {} });
  const [asked, setAsked] = useState(decisions);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(decisions), typingPause);
    return () => clearTimeout(timer);
  }, [decisions]);

  // Not cached: going back to an earlier choice must not bring an earlier revision back.
  const query = useQuery(
    trpcByPost.heldEdits.get.queryOptions({ heldEditId, ...asked }, { gcTime: 0 }),
  );
  // The last answer stays in view through a failure too, and with it whatever is half typed.
  const [data, setData] = useState(query.data);
  if (query.data && query.data !== data) setData(query.data);

  const resolve = useMutation(
    trpc.heldEdits.resolve.mutationOptions({
      onSuccess: () => {
        toast("Held edit applied.");
        onApplied?.();
      },
    }),
  );
  const open = data && isOpen(data) ? data : undefined;
  const isBehind = asked !== decisions || query.data === undefined;
  const isBusy = (isBehind && !query.error) || resolve.isPending || resolve.isSuccess;

  function decide(change: (before: Decisions) => Partial<Decisions>) {
    if (resolve.isError) resolve.reset();
    setDecisions((before) => ({ ...before, ...change(before) }));
  }

  return {
    query: { data, error: query.error, isFetching: query.isFetching, refetch: query.refetch },
    decisions,
    ...(open &&
      mayResolve(user, { authorId: open.heldEdit.author.id }) && {
        choose: ({ id, stamp }, choice) =>
          decide(({ choices }) => ({ choices: { ...choices, [id]: { stamp, choice } } })),
        correct: (path, correction) =>
          decide(({ corrections }) => ({ corrections: { ...corrections, [path]: correction } })),
      }),
    isBusy,
    hindrance:
      isBehind && query.error
        ? "The result could not be worked out."
        : open && hindranceTo(open, decisions),
    apply() {
      if (isBehind || !open?.plan.decided) return;
      // The revision of the result on screen: the server refuses if the case has moved on since.
      const { revision } = open.case;
      resolve.mutate({ ...caseKey(open.case), heldEditId, revision, ...open.plan.decided });
    },
    refusal: resolve.error,
  };
}

const firstSteps = {
  deleted: "Restore the case first.",
  under_review: "The case must be returned or published first.",
  locked: "The lock must end first.",
};

function hindranceTo(
  { plan }: OpenHeldEdit,
  { choices, corrections }: Decisions,
): string | undefined {
  const invalid = plan.invalid.filter(({ path }) => !corrections[path]).length;
  const undecided = plan.conflicts.filter(({ id, stamp }) => choices[id]?.stamp !== stamp).length;
  if (plan.obstacle) return firstSteps[plan.obstacle];
  if (invalid > 0) return `${count(invalid, "answer")} left to correct.`;
  if (undecided > 0) return `${count(undecided, "conflict")} left to decide.`;
  return plan.faults.length > 0 ? "A typed answer needs attention." : undefined;
}
