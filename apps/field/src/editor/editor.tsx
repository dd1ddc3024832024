import { AnswerContext, CaseForm, FormOutline, LanguageSelect, Notice } from "@fieldcase/ui";
import { type ReactNode, useCallback, useEffect, useState, useSyncExternalStore } from "react";
import { useLocation } from "wouter";
import { CaseBadges } from "../cases/case-badges.tsx";
import { caseTitle, formTitle } from "../cases/read-cases.ts";
import { addImage, usePhotos } from "../cases/use-photos.ts";
import { client } from "../device/client.ts";
import { useStored } from "../device/use-stored.ts";
import { Screen } from "../shell/screen.tsx";
import { ReviewNotice, useComments } from "./comments.tsx";
import { Dock } from "./dock.tsx";
import type { Draft } from "./draft.ts";
import { StateNotice } from "./state-notice.tsx";
import { useFaults } from "./use-faults.ts";

const languageKey = "fieldcase.field.language";

export function Editor({ draft }: { draft: Draft }): ReactNode {
  const { configuration, store } = draft;
  const { languages = [] } = configuration;
  const id = useSyncExternalStore(draft.subscribe, () => draft.id);
  const current = useStored(
    useCallback(async () => (id ? client.case(id) : undefined), [id]),
  )?.value;
  const [, navigate] = useLocation();
  const [preferred, setPreferred] = useState(() => localStorage.getItem(languageKey));
  const language = languages.find((code) => code === preferred) ?? languages[0];
  const settings = usePhotos(language);
  const { faults, check } = useFaults(draft, language);
  const { comments, notes } = useComments(draft, current);

  useEffect(() => {
    if (id) navigate(`/cases/${id}`, { replace: true });
  }, [id, navigate]);
  useEffect(() => {
    void draft.refresh();
    return client.subscribe(() => draft.refresh());
  }, [draft]);

  const isSubmitted = current?.submitting || current?.status === "submitted";
  const readOnly = isSubmitted || current?.status === "superseded";
  const form = { configuration, store, language, faults };
  const languageChoice = (
    <LanguageSelect
      label="Language"
      className="max-w-1/3"
      languages={languages}
      value={language}
      onChange={(next) => {
        setPreferred(next);
        localStorage.setItem(languageKey, next);
      }}
    />
  );
  return (
    <AnswerContext value={settings}>
      <Screen
        title={current ? caseTitle(current) : "New case"}
        back="/"
        action={languageChoice}
        footer={<Dock draft={draft} current={current} readOnly={readOnly} check={check} />}
      >
        {/* Always this high, so that the form does not move under a thumb at the first save. */}
        <div className="min-h-5 truncate text-muted">
          {current ? <CaseBadges of={current} /> : <bdi>{formTitle(configuration)}</bdi>}
        </div>
        {current && <StateNotice of={current} draft={draft} />}
        {isSubmitted && <Notice>It cannot be edited until a reviewer has looked at it.</Notice>}
        <ReviewNotice comments={comments} fields={configuration.fields} />
        <FormOutline {...form} />
        <CaseForm {...form} notes={notes} readOnly={readOnly} addImage={addImage} />
      </Screen>
    </AnswerContext>
  );
}
