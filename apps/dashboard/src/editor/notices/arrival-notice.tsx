import { Button, Notice } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { GitMerge } from "lucide-react";
import type { ReactNode } from "react";
import { useCurrentUser } from "../../account/current-user.ts";
import { trpc } from "../../api/trpc.ts";
import { count } from "../../shell/count.ts";
import { useObserved } from "../use-observed.ts";
import type { Workspace } from "../workspace.ts";
import { AnswerLinks } from "./answer-links.tsx";

/** Who has changed the case since it was opened, and which answers. */
export function ArrivalNotice({ workspace }: { workspace: Workspace }): ReactNode {
  const { edit, caseKey, configuration } = workspace;
  const me = useCurrentUser();
  const { arrivals, awaitsConsent } = useObserved(edit);
  const enabled = arrivals.length > 0;
  const query = useQuery(trpc.revisions.list.queryOptions(caseKey, { enabled }));
  if (!enabled && !awaitsConsent) return null;

  const edits = (query.data?.revisions ?? []).filter(
    ({ revision, paths }) =>
      paths.length > 0 && arrivals.some(({ after, upTo }) => after < revision && revision <= upTo),
  );
  // A merged save of this editor's own is among them.
  const others = edits.filter(({ user, device }) => device || user.id !== me.id);
  const names = others.map(({ user, device }) =>
    device ? `${user.name} on ${device.name}` : user.name,
  );
  const nobody = edits.length > 0 ? "You, in another window," : "Somebody";
  const who = new Intl.ListFormat("en").format(new Set(names)) || nobody;
  const paths = [...new Set(arrivals.flatMap((arrival) => arrival.paths))];
  const action = (
    <Button size="small" onClick={() => (awaitsConsent ? edit.consent() : edit.dismissArrivals())}>
      {awaitsConsent ? "Bring the changes in" : "Dismiss"}
    </Button>
  );
  return (
    <Notice tone={awaitsConsent ? "warning" : "info"} icon={GitMerge} action={action}>
      <strong className="font-medium">{who}</strong> changed {count(paths.length, "answer")}{" "}
      meanwhile: <AnswerLinks paths={paths} fields={configuration.fields} />.{" "}
      {awaitsConsent
        ? "This questionnaire never merges by itself, so a save would be held."
        : "What you typed is kept."}
    </Notice>
  );
}
