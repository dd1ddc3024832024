"use client";

import { labelText } from "@fieldcase/core";
import { Badge, type Column, EmptyState, RelativeTime, Table } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Globe, ListChecks } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { RoleGuard } from "../shell/role-guard.tsx";
import { TwoLines } from "../shell/two-lines.tsx";
import { useParam } from "../shell/url-state.ts";
import { configurationPath, type Described } from "./configuration.ts";
import { policyWording } from "./policies/wording.ts";
import { UploadLink } from "./upload/upload-link.tsx";
import { UploadView } from "./upload/upload-view.tsx";

const columns: Column<Described>[] = [
  {
    header: "Questionnaire",
    cell: ({ code, title, languages }) => (
      <Link href={configurationPath(code)} className="block after:absolute after:inset-0">
        <TwoLines title={labelText(title, languages[0], code)} detail={code} />
      </Link>
    ),
  },
  {
    header: "Newest edition",
    cell: ({ editions }) => (
      <TwoLines
        title={editions.at(-1)?.edition}
        detail={editions.length > 1 && `of ${count(editions.length, "edition")}`}
      />
    ),
  },
  { header: "Questions", cell: ({ editions }) => editions.at(-1)?.questions ?? "Not fixed" },
  {
    header: "Cases",
    cell: ({ cases }) => (cases.draft + cases.submitted + cases.active).toLocaleString("en"),
  },
  {
    header: "Seen by",
    cell: ({ policies: { visibility } }) => {
      const { label } = policyWording.visibility.values[visibility];
      return visibility === "public" ? (
        <Badge tone="warning" icon={Globe}>
          {label}
        </Badge>
      ) : (
        label
      );
    },
  },
  {
    header: "Uploaded",
    cell: ({ editions }) => <RelativeTime time={editions.at(-1)?.importedAt ?? ""} />,
  },
];

export function ConfigurationsPage(): ReactNode {
  // A parameter, as a path of its own could be some configuration's code.
  if (useParam("view") !== "upload") return <ConfigurationList />;
  return (
    <RoleGuard needs="admin" title="Upload a form">
      <UploadView />
    </RoleGuard>
  );
}

function ConfigurationList() {
  const query = useQuery(trpc.configurations.describe.queryOptions());
  return (
    <>
      <PageHeader
        title="Configurations"
        description="The questionnaires that cases answer."
        actions={<UploadLink label="Upload a form" />}
      />
      <Loaded query={query}>
        {({ configurations }) =>
          configurations.length > 0 ? (
            <Table
              label="Configurations"
              columns={columns}
              rows={configurations}
              rowKey={({ code }) => code}
            />
          ) : (
            <EmptyState icon={ListChecks} title="No questionnaires yet">
              Once an admin has uploaded a form, phones can fetch it and send cases.
            </EmptyState>
          )
        }
      </Loaded>
    </>
  );
}
