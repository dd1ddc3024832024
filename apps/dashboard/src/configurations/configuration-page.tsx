"use client";

import { labelText } from "@fieldcase/core";
import { buttonClass, EmptyState, languageName } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { ListChecks } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { BackLink } from "../shell/back-link.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import type { Described } from "./configuration.ts";
import { CompareView, QuestionsView } from "./editions/edition-views.tsx";
import { Summary } from "./summary.tsx";
import { UploadLink } from "./upload/upload-link.tsx";

const tabs = [
  { value: undefined, label: "Summary" },
  { value: "questions", label: "Questions" },
  { value: "compare", label: "Compare editions" },
] as const;

export function ConfigurationPage(): ReactNode {
  const code = usePathname().split("/")[2] ?? "";
  const query = useQuery(trpc.configurations.describe.queryOptions({ code }));
  if (["not_found", "invalid_request"].includes(problemOf(query.error)?.code ?? "")) {
    const back = (
      <Link href="/configurations" className={buttonClass()}>
        Go to configurations
      </Link>
    );
    return (
      <>
        <PageHeader title="Configuration" />
        <EmptyState icon={ListChecks} title="There is no such configuration" action={back}>
          Check the address, or find it in the list.
        </EmptyState>
      </>
    );
  }
  return <Loaded query={query}>{({ configurations: [one] }) => one && <View {...one} />}</Loaded>;
}

function View(described: Described) {
  const { code, languages } = described;
  const title = labelText(described.title, languages[0], code);
  const view = useTab("view", tabs).value;
  const editions = described.editions.map(({ edition }) => edition);
  useEffect(() => {
    document.title = `${title} · Fieldcase`;
  }, [title]);
  return (
    <>
      <div className="grid grid-cols-1 gap-2">
        <BackLink href="/configurations" label="Configurations" />
        <PageHeader
          title={title}
          description={
            <p className="wrap-anywhere">{[code, ...languages.map(languageName)].join(" · ")}</p>
          }
          actions={<UploadLink label="Upload an edition" />}
        />
      </div>
      <Tabs label="Views" param="view" tabs={tabs} />
      {view === "questions" && <QuestionsView code={code} editions={editions} />}
      {view === "compare" && <CompareView code={code} editions={editions} />}
      {!view && <Summary {...described} />}
    </>
  );
}
