import { labelText } from "@fieldcase/core";
import { AnswerContext, buttonClass, LanguageSelect, useToast } from "@fieldcase/ui";
import Link from "next/link";
import { type ReactNode, use } from "react";
import { type Case, casePath } from "../cases/case.ts";
import { CaseStatusBadge } from "../cases/case-status.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { setParams } from "../shell/url-state.ts";
import type { Workspace } from "./workspace.ts";

type Props = { title: string; workspace: Workspace; current?: Case };

export function EditorHeader({ title, workspace, current }: Props): ReactNode {
  const { configuration, edit, slot } = workspace;
  const toast = useToast();
  const { language } = use(AnswerContext);

  function close(): void {
    if (!edit.state.unsaved) return;
    const where = slot.state.full ? "only until this page is reloaded" : "in this browser";
    toast(`Your unsaved changes are kept ${where}.`);
  }

  const facts = (
    <div className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-1">
      {current && <CaseStatusBadge status={current.status} />}
      <bdi className="wrap-anywhere">{labelText(configuration.title, language)}</bdi>
      {current && <span>{current.code}</span>}
      {current?.status === "active" && (
        <span>Saving opens a new draft. This version stays in force until that is published.</span>
      )}
    </div>
  );
  const actions = (
    <>
      <LanguageSelect
        label="Language"
        languages={configuration.languages}
        value={language}
        onChange={(next) => setParams({ language: next }, "replace")}
      />
      <Link href={current ? casePath(current) : "/cases"} onClick={close} className={buttonClass()}>
        Close editor
      </Link>
    </>
  );
  return <PageHeader title={title} description={facts} actions={actions} />;
}
