import { type Field, mayResolve } from "@fieldcase/core";
import { Badge, Button, ConflictSides, RelativeTime } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { GitMergeConflict, Inbox } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import { count } from "../shell/count.ts";
import { Loaded } from "../shell/loaded.tsx";
import { ApplyDialog } from "./apply-dialog.tsx";
import { DiscardDialog } from "./discard-dialog.tsx";
import { type HeldEdit, heldEditPath } from "./held-edit.ts";
import { reasons } from "./wording.ts";

type Props = { current: Case; fields?: Field[] };

export function HeldEdits({ current, fields }: Props): ReactNode {
  const query = useQuery(trpc.heldEdits.list.queryOptions(caseKey(current)));
  // Most cases have none, and a placeholder would only make the page jump.
  if (query.isPending) return null;
  return (
    <Loaded query={query}>
      {({ heldEdits }) =>
        heldEdits.length > 0 && (
          <section aria-label="Held edits" className="mb-2 grid grid-cols-1 gap-3">
            <h2 className="font-semibold text-base leading-8">Held edits</h2>
            {heldEdits.map((edit) => (
              <HeldEditCard key={edit.id} edit={edit} current={current} fields={fields} />
            ))}
          </section>
        )
      }
    </Loaded>
  );
}

function HeldEditCard({ edit, current, fields }: Props & { edit: HeldEdit }) {
  const isAllowed = mayResolve(useCurrentUser(), { authorId: edit.author.id });
  // An edit in a newer edition than the case's has its conflicts in that edition's terms.
  const merged = useConfiguration({ ...current, edition: edit.result.edition }).data?.configuration;
  const [applying, setApplying] = useState(false);
  const [discarding, setDiscarding] = useState(false);
  const { conflicts } = edit;
  return (
    <article className="rounded-lg border">
      <div className="flex flex-wrap items-start justify-between gap-2 px-4 py-3">
        <div className="wrap-anywhere">
          <h3>
            <span className="font-medium">{edit.author.name}</span>
            <span className="text-muted">
              {" "}
              · {edit.device?.name ?? "Dashboard"} · <RelativeTime time={edit.createdAt} />
            </span>
          </h3>
          <p className="text-muted">{reasons[edit.reason].sentence}</p>
        </div>
        {conflicts.length > 0 ? (
          <Badge tone="danger" icon={GitMergeConflict}>
            {count(conflicts.length, "conflict")}
          </Badge>
        ) : (
          <Badge tone="warning" icon={Inbox}>
            {edit.errors.length > 0 ? "Has invalid answers" : "No conflicts"}
          </Badge>
        )}
      </div>
      {conflicts.length > 0 && (
        <div className="grid grid-cols-1 gap-4 px-4 pb-4">
          {conflicts.map((conflict) => (
            <ConflictSides
              key={conflict.id}
              conflict={conflict}
              fields={conflict.retired ? undefined : (merged?.fields ?? fields)}
            />
          ))}
        </div>
      )}
      <div className="flex flex-wrap items-center justify-end gap-2 rounded-b-lg border-t bg-canvas px-4 py-2">
        <p className="min-w-0 flex-1 text-muted text-xs">
          {isAllowed ? "Nothing of it has been applied." : "Its author or a reviewer resolves it."}{" "}
          <Link href={heldEditPath(edit)} className="text-accent underline">
            See the whole edit
          </Link>
        </p>
        {isAllowed && (
          <>
            <Button size="small" variant="ghost" onClick={() => setDiscarding(true)}>
              Discard
            </Button>
            <Button size="small" onClick={() => setApplying(true)}>
              Resolve
            </Button>
          </>
        )}
      </div>
      {applying && <ApplyDialog edit={edit} onClose={() => setApplying(false)} />}
      {discarding && (
        <DiscardDialog edit={edit} of={current} onClose={() => setDiscarding(false)} />
      )}
    </article>
  );
}
