import { Badge, type Column, RelativeTime, Table } from "@fieldcase/ui";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { ParamLink } from "../shell/param-link.tsx";
import { Section } from "../shell/section.tsx";
import type { Described } from "./configuration.ts";
import { PoliciesCard } from "./policies/policies-card.tsx";

const statusNames = { draft: "Draft", submitted: "Submitted", active: "Active" };

export function Summary(described: Described): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-8 pt-1">
      <CaseCounts {...described} />
      <Editions {...described} />
      <PoliciesCard code={described.code} policies={described.policies} />
    </div>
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
      header: "Replaceable",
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
