import { EmptyState } from "@fieldcase/ui";
import { ChevronRight, FileQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../device/use-stored.ts";
import { newCasePath } from "../editor/draft.ts";
import { Screen } from "../shell/screen.tsx";
import { formTitle, readForms } from "./read-cases.ts";

export function FormsScreen(): ReactNode {
  const forms = useStored(readForms)?.value;
  return (
    <Screen title="Choose a form" back="/">
      {forms?.length === 0 && (
        <EmptyState icon={FileQuestionMark} title="No forms yet">
          They arrive with the next sync, once an admin has uploaded one.
        </EmptyState>
      )}
      <ul className="grid grid-cols-1 gap-2">
        {forms?.map((form) => (
          <li key={form.code}>
            <Link
              href={newCasePath(form.code)}
              replace
              className="flex min-h-14 items-center justify-between gap-2 rounded-lg border px-3 py-2 font-medium hover:bg-hover"
            >
              <bdi className="wrap-anywhere min-w-0">{formTitle(form)}</bdi>
              <ChevronRight className="size-4 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Screen>
  );
}
