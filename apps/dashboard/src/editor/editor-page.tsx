"use client";

import { startCase } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { FileQuestion } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode, useCallback, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { type CaseKey, caseKeyFromPath, casePath } from "../cases/case.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import { replaceAddressLate } from "../shell/late-address.ts";
import { Loaded } from "../shell/loaded.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { Editor } from "./editor.tsx";
import { browserShelf } from "./keeping/browser-shelf.ts";
import { draftPrefix, keptDrafts } from "./keeping/draft-slot.ts";
import { newId } from "./new-id.ts";
import { freshDraft } from "./saving/draft.ts";
import type { Start } from "./workspace.ts";

/** Serves /cases/{configuration}/{id}/edit and /cases/{configuration}/new. */
export function EditorPage(): ReactNode {
  const user = useCurrentUser();
  const { configuration, id: inPath } = caseKeyFromPath(usePathname());
  const [createdId, setCreatedId] = useState<string>();
  // A new case gets its own address with its first save, and the form must not notice.
  const id = inPath === "new" || inPath === createdId ? undefined : inPath;
  const onCreated = useCallback((key: CaseKey) => {
    setCreatedId(key.id);
    replaceAddressLate(`${casePath(key)}/edit${location.search}`);
  }, []);
  return (
    <Opening
      key={`${user.id}/${configuration}/${id}`}
      configuration={configuration}
      id={id}
      onCreated={onCreated}
    />
  );
}

type Props = { configuration: string; id?: string; onCreated: (key: CaseKey) => void };

/** Starts from the work that was left in this browser, else from the server's case. */
function Opening({ configuration, id, onCreated }: Props): ReactNode {
  const user = useCurrentUser();
  const [opened, setOpened] = useState<{ start: Start; turn: string }>();
  const open = (start: Start): void => setOpened({ start, turn: newId() });
  const existing = useQuery(
    trpc.cases.get.queryOptions({ configuration, id: id ?? "" }, { enabled: !opened && !!id }),
  );
  const newest = useQuery(
    trpc.configurations.get.queryOptions({ code: configuration }, { enabled: !opened && !id }),
  );
  if (opened) {
    const editor = { start: opened.start, restart: open, onCreated: id ? undefined : onCreated };
    return <InEdition key={opened.turn} configuration={configuration} {...editor} />;
  }

  const query = id ? existing : newest;
  const code = problemOf(query.error)?.code;
  const isGone = code === "not_found" || code === "case_deleted";
  // What the cache holds may be older than this person's own last save.
  if (query.isFetchedAfterMount) {
    const current = isGone ? undefined : existing.data?.case;
    const edition = id || isGone ? undefined : newest.data?.configuration;
    const kept = keptDrafts(browserShelf(), draftPrefix(user.id, configuration, current?.id ?? id));
    const left = kept.find(({ closed }) => closed || isGone);
    if (left) open(left);
    else if (current) {
      const { revision, data } = current;
      open({ draft: freshDraft(current.id, current.edition, { revision, data }) });
    } else if (edition) {
      // Defaults are part of the base, so that a form which was only opened has nothing unsaved.
      const base = { revision: 0, data: startCase(edition) };
      open({ draft: freshDraft(newId(), edition.edition, base) });
    }
  }
  if (isGone) return <NothingToEdit isNew={!id} deleted={code === "case_deleted"} />;
  return <Loaded query={{ ...query, data: undefined }}>{() => null}</Loaded>;
}

type InEditionProps = {
  configuration: string;
  start: Start;
  restart: (start: Start) => void;
  onCreated?: (key: CaseKey) => void;
};

function InEdition({ configuration, ...editor }: InEditionProps): ReactNode {
  const edition = useConfiguration({ configuration, edition: editor.start.draft.edition });
  if (!edition.data) return <Loaded query={edition}>{() => null}</Loaded>;
  return <Editor configuration={edition.data.configuration} {...editor} />;
}

function NothingToEdit({ isNew, deleted }: { isNew: boolean; deleted: boolean }): ReactNode {
  const missing = isNew
    ? "There is no such questionnaire."
    : "There is no such case, or it has not been shared with you.";
  return (
    <Unavailable
      heading={isNew ? "New case" : "Edit case"}
      list="cases"
      icon={FileQuestion}
      title="There is nothing to edit"
    >
      {deleted ? "This case has been moved to the trash." : missing}
    </Unavailable>
  );
}
