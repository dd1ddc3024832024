import { EmptyState } from "@fieldcase/ui";
import { FileQuestionMark } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useSearchParams } from "wouter";
import { editionOf, readForms } from "../cases/read-cases.ts";
import { client } from "../device/client.ts";
import { Screen } from "../shell/screen.tsx";
import { Draft, newCasePath, unsavedDrafts } from "./draft.ts";
import { Editor } from "./editor.tsx";

type Props = { id: string; userId: string };

async function openDraft({ id, userId }: Props, code: string): Promise<Draft | undefined> {
  const path = id === "new" ? newCasePath(code) : `/cases/${id}`;
  const unsaved = [...unsavedDrafts].find((one) => one.userId === userId && one.path === path);
  if (unsaved) return unsaved;
  const forms = await readForms();
  if (id === "new") {
    const newest = forms.find((form) => form.code === code)?.editions.at(-1);
    return newest && new Draft(userId, newest);
  }
  const stored = await client.case(id);
  const configuration = stored && editionOf(forms, stored);
  return configuration && new Draft(userId, configuration, stored);
}

export function CaseScreen({ id, userId }: Props): ReactNode {
  const code = useSearchParams()[0].get("form") ?? "";
  const [opened, setOpened] = useState<{ key: string; draft?: Draft; error?: unknown }>();
  const key = `${id} ${code}`;
  // A new case takes its own address while its first answer is being typed.
  const isOpen = opened?.key === key || opened?.draft?.id === id;

  useEffect(() => {
    if (isOpen) return;
    let isWanted = true;
    openDraft({ id, userId }, code).then(
      (draft) => isWanted && setOpened({ key, draft }),
      (error: unknown) => isWanted && setOpened({ key, error }),
    );
    return () => {
      isWanted = false;
    };
  }, [isOpen, key, id, userId, code]);

  if (!opened || !isOpen) return null;
  if (opened.error) throw opened.error;
  if (opened.draft) return <Editor key={opened.key} draft={opened.draft} />;
  return (
    <Screen title="Case" back="/">
      <EmptyState icon={FileQuestionMark} title="Not on this phone">
        It was deleted or handed to somebody else, or it or its form has not arrived yet.
      </EmptyState>
    </Screen>
  );
}
