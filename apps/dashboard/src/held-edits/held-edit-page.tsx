"use client";

import { AnswerContext, Badge, buttonClass, Notice, RelativeTime } from "@fieldcase/ui";
import { GitMerge } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { imageUrl } from "../api/images.ts";
import { problemOf } from "../api/problem.ts";
import { casePath, caseTitle } from "../cases/case.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import { ChangeList } from "../history/change-list.tsx";
import { BackLink } from "../shell/back-link.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { Section } from "../shell/section.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { type HeldEditDetails, isOpen } from "./held-edit.ts";
import { Resolving } from "./resolving.tsx";
import { type Resolution, useResolution } from "./use-resolution.ts";
import { fates, howClosed, reasons } from "./wording.ts";

export function HeldEditPage(): ReactNode {
  const id = usePathname().split("/")[2] ?? "";
  return <HeldEditAt key={id} id={id} />;
}

function HeldEditAt({ id }: { id: string }) {
  const resolution = useResolution(id);
  const code = problemOf(resolution.query.error)?.code;
  if (code === "not_found" || (code === "invalid_request" && !resolution.query.data)) {
    return (
      <Unavailable
        heading="Held edit"
        list="conflicts"
        icon={GitMerge}
        title="This held edit is not available"
      >
        There is no such held edit, or its case has not been shared with you.
      </Unavailable>
    );
  }
  return (
    <Loaded query={resolution.query}>
      {(details) => (
        <>
          <Header {...details} />
          <Body details={details} resolution={resolution} />
        </>
      )}
    </Loaded>
  );
}

function Header({ heldEdit, case: current }: HeldEditDetails) {
  const { author, device, createdAt, closedAt, reason, status } = heldEdit;
  const { label, tone } = fates[status];
  const summary = (
    <p className="wrap-anywhere">
      <Badge tone={tone}>{label}</Badge> Sent by <bdi className="text-ink">{author.name}</bdi> from{" "}
      <bdi>{device?.name ?? "the dashboard"}</bdi> <RelativeTime time={createdAt} />.{" "}
      {reasons[reason].sentence}
    </p>
  );
  const toCase = current && (
    <Link href={casePath(current)} className={buttonClass()}>
      Open the case
    </Link>
  );
  return (
    <>
      <div className="grid grid-cols-1 gap-2 border-b pb-4">
        <BackLink href="/conflicts" label="Conflicts" />
        <PageHeader
          title={`Edit to ${caseTitle(heldEdit.case)}`}
          description={summary}
          actions={toCase}
        />
      </div>
      {closedAt && (
        <Notice tone={tone}>
          {label} {howClosed(heldEdit)} <RelativeTime time={closedAt} />.
          {device && status !== "replaced" && " The device is told when it next syncs."}
        </Notice>
      )}
      {!current && (
        <Notice>
          You no longer have access to this case, so its answers are not shown.
          {!closedAt && " Your edit is safe here until a reviewer applies or discards it."}
        </Notice>
      )}
    </>
  );
}

function Body({ details, resolution }: { details: HeldEditDetails; resolution: Resolution }) {
  const { heldEdit, plan, sent } = details;
  const edition = useConfiguration({
    ...heldEdit.case,
    edition: (plan?.result ?? heldEdit).edition,
  });
  return (
    <Loaded query={edition}>
      {({ configuration }) => (
        <AnswerContext value={{ imageUrl, language: configuration.languages?.[0] }}>
          {isOpen(details) && (
            <Resolving open={details} resolution={resolution} configuration={configuration} />
          )}
          {sent && sent.length > 0 && (
            <Section
              title="The edit as it was sent"
              hint="Compared with the answers that its author started from."
            >
              <ChangeList changes={sent} fields={configuration.fields} />
            </Section>
          )}
        </AnswerContext>
      )}
    </Loaded>
  );
}
