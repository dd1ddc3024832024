import { type Configuration, labelText } from "@fieldcase/core";
import { AnswerContext, type AnswerSettings, CaseForm, FormOutline } from "@fieldcase/ui";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { type CaseKey, caseTitle } from "../cases/case.ts";
import { useParam } from "../shell/url-state.ts";
import { useTitle } from "../shell/use-title.ts";
import { Dock } from "./dock.tsx";
import { EditorHeader } from "./editor-header.tsx";
import { photoUrl } from "./keeping/photo-queue.ts";
import { ClashNote } from "./notices/clash-note.tsx";
import { CommentNote, ReturnNotice } from "./notices/comment-note.tsx";
import { EditionNotice } from "./notices/edition-notice.tsx";
import { KeptNotices } from "./notices/kept-notices.tsx";
import { useFaults } from "./use-faults.ts";
import { useObserved } from "./use-observed.ts";
import { useReturnComments } from "./use-return-comments.ts";
import { useServerCase } from "./use-server-case.ts";
import { type Start, Workspace } from "./workspace.ts";

type Props = {
  configuration: Configuration;
  start: Start;
  restart: (start: Start) => void;
  onCreated?: (key: CaseKey) => void;
};

export function Editor({ start, restart, onCreated, ...props }: Props): ReactNode {
  const user = useCurrentUser();
  const [workspace] = useState(() => new Workspace(user.id, props.configuration, start));
  useEffect(() => workspace.open(), [workspace]);
  const { configuration, store, edit, caseKey } = workspace;
  const { current, shut } = useServerCase(workspace);
  const { clashes, baseRevision } = useObserved(edit);
  const { others, brokenBy } = useObserved(workspace.lock);
  const queue = useObserved(workspace.photos);
  const comments = useReturnComments(workspace, current);
  const asked = useParam("language");
  const { languages = [] } = configuration;
  const language = languages.find((code) => code === asked) ?? languages[0];
  const [checked, check] = useFaults(workspace, language);

  const exists = baseRevision > 0;
  useEffect(() => {
    if (exists) onCreated?.(caseKey);
  }, [exists, onCreated, caseKey]);

  const kind = labelText(configuration.title, language);
  const title = current ? caseTitle(current) : exists ? kind : "New case";
  useTitle(`${exists ? "Edit " : ""}${title}`);

  const settings = useMemo<AnswerSettings>(
    () => ({
      language,
      imageUrl: (id, size) => photoUrl(queue, id, size),
    }),
    [language, queue],
  );
  const notes = useMemo(
    () => [
      ...clashes.map((clash) => ({
        path: clash.shownAt,
        node: <ClashNote clash={clash} workspace={workspace} />,
      })),
      ...comments.flatMap((comment) =>
        comment.path ? { path: comment.path, node: <CommentNote comment={comment} /> } : [],
      ),
    ],
    [clashes, comments, workspace],
  );
  const readOnly = Boolean(shut ?? others ?? brokenBy);
  const form = { configuration, store, language, faults: checked.faults };
  const parts = { workspace, current, restart };

  return (
    <AnswerContext value={settings}>
      <EditorHeader title={title} workspace={workspace} current={current} />
      <KeptNotices {...parts} keptAt={start.keptAt} />
      {!readOnly && <EditionNotice {...parts} />}
      <ReturnNotice comments={comments} fields={configuration.fields} />
      <div className="flex flex-col gap-x-8 gap-y-4 border-t lg:flex-row lg:items-start lg:pt-5">
        <div className="sticky top-0 z-10 shrink-0 empty:hidden lg:top-4 lg:w-56">
          <FormOutline {...form} />
        </div>
        <div className="min-w-0 max-w-3xl flex-1 **:scroll-mb-(--clearance)">
          <CaseForm {...form} notes={notes} readOnly={readOnly} addImage={workspace.photos.add} />
        </div>
      </div>
      <Dock {...parts} shut={shut} readOnly={readOnly} faults={checked.faults} check={check} />
    </AnswerContext>
  );
}
