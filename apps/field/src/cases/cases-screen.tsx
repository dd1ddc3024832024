import type { Case, Form, Session } from "@fieldcase/client";
import { Button, buttonClass, EmptyState, Input, Notice, RelativeTime } from "@fieldcase/ui";
import { ClipboardList, Plus, UserRound } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Link } from "wouter";
import { EndedNotice } from "../account/waiting-work.tsx";
import { allowUpdates } from "../device/updates.ts";
import { useStored } from "../device/use-stored.ts";
import { unsavedDrafts } from "../editor/draft.ts";
import { Screen } from "../shell/screen.tsx";
import { sync } from "../sync/keep-syncing.ts";
import { SyncBar } from "../sync/sync-bar.tsx";
import { CaseBadges } from "./case-badges.tsx";
import { caseTitle, formTitle, readCases, readForms } from "./read-cases.ts";

const pageSize = 50;

export function CasesScreen({ session }: { session: Session }): ReactNode {
  const cases = useStored(readCases)?.value;
  const forms = useStored(readForms)?.value;
  const [search, setSearch] = useState("");
  useEffect(() => {
    void sync();
  }, []);
  // The one screen that a reload takes nothing from.
  useEffect(() => allowUpdates(() => !search && unsavedDrafts.size === 0), [search]);
  if (!cases || !forms) return null;

  const account = (
    <Link href="/account" className={`-me-2 max-w-1/2 ${buttonClass({ variant: "ghost" })}`}>
      <UserRound className="size-4 shrink-0" />
      <bdi className="truncate">{session.user.name}</bdi>
    </Link>
  );
  const add = (
    <Link href="/forms" className={buttonClass({ variant: "primary", size: "large" })}>
      <Plus className="size-4" />
      New case
    </Link>
  );
  const failed = [...unsavedDrafts].filter((one) => one.userId === session.user.id && one.error);
  return (
    <Screen title="Cases" action={account} footer={add}>
      {session.state === "ended" ? <EndedNotice session={session} /> : <SyncBar cases={cases} />}
      {failed.map(({ path }) => (
        <Notice key={path} tone="danger">
          Some answers could not be saved. Keep the app open, and{" "}
          <Link href={path} className="underline">
            go back to them
          </Link>
          .
        </Notice>
      ))}
      {(cases.length > 8 || search) && (
        <Input
          type="search"
          aria-label="Find a case"
          placeholder="Find by name or code"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <CaseList cases={cases} forms={forms} search={search.trim().toLowerCase()} />
    </Screen>
  );
}

function CaseList(props: { cases: Case[]; forms: Form[]; search: string }): ReactNode {
  const { cases, forms, search } = props;
  const [shown, setShown] = useState(pageSize);
  const titles = new Map(forms.map((form) => [form.code, formTitle(form)]));
  const found = cases
    .filter(({ name, code }) => `${name ?? ""} ${code ?? ""}`.toLowerCase().includes(search))
    .sort((a, b) => Number(needsAttention(b)) - Number(needsAttention(a)));
  if (found.length === 0) {
    return (
      <EmptyState icon={ClipboardList} title={search ? "No case matches" : "No cases yet"}>
        {search ? "Try a part of its name." : "Start one below. You need no network for it."}
      </EmptyState>
    );
  }
  return (
    <>
      <ul aria-label="Cases" className="-mx-3 divide-y">
        {found.slice(0, shown).map((one) => (
          <li key={one.id}>
            <Link
              href={`/cases/${one.id}`}
              className="grid grid-cols-1 gap-1 px-3 py-2.5 -outline-offset-2 hover:bg-hover"
            >
              <span className="truncate font-medium text-base">
                <bdi>{caseTitle(one)}</bdi>
              </span>
              <span className="truncate text-muted text-xs">
                <bdi>{titles.get(one.configuration)}</bdi> · <RelativeTime time={one.updatedAt} />
              </span>
              <CaseBadges of={one} />
            </Link>
          </li>
        ))}
      </ul>
      {found.length > shown && (
        <Button onClick={() => setShown(shown + pageSize)}>Show more</Button>
      )}
    </>
  );
}

function needsAttention({ state }: Case): boolean {
  return state.kind !== "synced" && state.kind !== "unsent";
}
