"use client";

import { labelText } from "@fieldcase/core";
import {
  Badge,
  buttonClass,
  type Column,
  EmptyState,
  languageName,
  RelativeTime,
  Table,
} from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { ListChecks } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { BackLink } from "../shell/back-link.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { ParamLink } from "../shell/param-link.tsx";
import { Section } from "../shell/section.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import type { Described } from "./configuration.ts";
import { CompareView, QuestionsView } from "./editions/edition-views.tsx";
import { PoliciesCard } from "./policies/policies-card.tsx";
import { UploadLink } from "./upload/upload-link.tsx";

const tabs = [
  { value: undefined, label: "Summary" },
  { value: "questions", label: "Questions" },
  { value: "compare", label: "Compare editions" },
] as const;

const statusNames = { draft: "Draft", submitted: "Submitted", active: "Active" };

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
  const { code, languages, policies } = described;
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
      {!view && (
        <div className="grid grid-cols-1 gap-8 pt-1">
          <CaseCounts {...described} />
          <Editions {...described} />
          <PoliciesCard code={code} policies={policies} />
        </div>
      )}
    </>
  );
}

function CaseCounts({ code, cases }: Described) {
  const isMember = useCurrentUser().role === "member";
  return (
    <Section title="Cases" hint={isMember ? "Those that you can open." : undefined}>
      <div className="grid grid-cols-3 gap-3">
        {(Object.keys(statusNames) as (keyof typeof statusNames)[]).map((status) => (
          <Link
            key={status}
            href={`/cases?${new URLSearchParams({ configuration: code, status })}`}
            className="rounded-lg border px-4 py-3 hover:bg-canvas"
          >
            <span className="block text-muted text-xs">{statusNames[status]}</span>
            <span className="font-semibold text-xl tabular-nums">
              {cases[status].toLocaleString("en")}
            </span>
          </Link>
        ))}
      </div>
    </Section>
  );
}

function Editions({ editions }: Described) {
  const newest = editions.at(-1);
  const columns: Column<Described["editions"][number]>[] = [
    {
      header: "Edition",
      cell: (row) => (
        <ParamLink
          params={{ view: "questions", edition: row.edition }}
          className="font-medium after:absolute after:inset-0"
        >
          <bdi>{row.edition}</bdi> {row === newest && <Badge tone="success">Newest</Badge>}
        </ParamLink>
      ),
    },
    { header: "Questions", cell: ({ questions }) => questions ?? "Not fixed" },
    { header: "Cases", cell: ({ cases }) => cases.toLocaleString("en") },
    { header: "Uploaded", cell: ({ importedAt }) => <RelativeTime time={importedAt} /> },
    {
      header: "Can be replaced",
      cell: (row) =>
        row.inUse
          ? "No, it has been answered"
          : row === newest
            ? "Until its first answer"
            : "No, another follows it",
    },
  ];
  return (
    <Section
      title="Editions"
      hint="New cases start in the newest. Phones can go on sending older ones."
    >
      <Table
        label="Editions"
        columns={columns}
        rows={editions.toReversed()}
        rowKey={(row) => row.edition}
      />
    </Section>
  );
}
