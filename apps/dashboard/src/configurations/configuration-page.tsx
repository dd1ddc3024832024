"use client";

import { labelText } from "@fieldcase/core";
import { languageName } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { ListChecks } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { BackLink } from "../shell/back-link.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { useTitle } from "../shell/use-title.ts";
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
    return (
      <Unavailable
        heading="Configuration"
        list="configurations"
        icon={ListChecks}
        title="There is no such configuration"
      >
        Check the address, or find it in the list.
      </Unavailable>
    );
  }
  return <Loaded query={query}>{({ configurations: [one] }) => one && <View {...one} />}</Loaded>;
}

function View(described: Described) {
  const { code, languages } = described;
  const title = labelText(described.title, languages[0], code);
  const view = useTab("view", tabs).value;
  const editions = described.editions.map(({ edition }) => edition);
  useTitle(title);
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
