import { Button, Notice } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../../api/problem.ts";
import { client, trpc } from "../../api/trpc.ts";
import { inEdition } from "../editions.ts";
import { freshDraft } from "../saving/draft.ts";
import { useObserved } from "../use-observed.ts";
import type { Start, Workspace } from "../workspace.ts";

type Props = { workspace: Workspace; restart: (start: Start) => void };

/** The form never changes under somebody's hands, nor with work that the new one might drop. */
export function EditionNotice({ workspace, restart }: Props): ReactNode {
  const { configuration, caseKey, edit } = workspace;
  const { unsaved, baseRevision } = useObserved(edit);
  const all = useQuery(trpc.configurations.list.queryOptions()).data?.configurations;
  const newest = all?.find(({ code }) => code === configuration.code)?.edition;
  const change = useMutation({
    meta: { holdRefresh: true },
    async mutationFn(edition: string) {
      const read = baseRevision > 0 && (await client.cases.get.query(caseKey));
      const base = read ? await inEdition(read.case, edition) : { revision: 0, data: {} };
      if (!edit.state.unsaved) restart({ draft: freshDraft(caseKey.id, edition, base) });
    },
  });
  if (newest === undefined || newest === configuration.edition) return null;

  const action = (
    <Button
      size="small"
      disabled={unsaved}
      busy={change.isPending}
      onClick={() => change.mutate(newest)}
    >
      Switch edition
    </Button>
  );
  return (
    <Notice action={action}>
      This form is edition {configuration.edition}, and the newest is {newest}. You can go on here,
      or {unsaved && "save and then "}switch: your answers come along. {errorText(change.error)}
    </Notice>
  );
}
