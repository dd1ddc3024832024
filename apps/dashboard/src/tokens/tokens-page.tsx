"use client";

import { Badge, Button, type Column, RelativeTime } from "@fieldcase/ui";
import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { Person } from "../account/person.tsx";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { RevokeTokenDialog, type Token } from "./revoke-token-dialog.tsx";

const holder: Column<Token> = {
  header: "User",
  cell: ({ user }) => user && <Person name={user.name} email={user.email} />,
};
const app: Column<Token> = { header: "App", cell: (token) => token.app };
const issued: Column<Token> = {
  header: "Issued",
  cell: ({ createdAt }) => <RelativeTime time={createdAt} />,
};
const expires: Column<Token> = {
  header: "Expires",
  cell: ({ expiresAt, renewableUntil }) => (
    <div>
      <RelativeTime time={expiresAt} />
      {renewableUntil && renewableUntil > expiresAt && (
        <div className="text-muted text-xs">
          Renewal ends <RelativeTime time={renewableUntil} />
        </div>
      )}
    </div>
  ),
};
const browser: Column<Token> = {
  header: "Browser",
  cell: ({ device, current }) => (
    <span>
      {device} {current && <Badge tone="info">This browser</Badge>}
    </span>
  ),
};

const kinds = {
  user: {
    title: "User tokens",
    purpose: "Each proves one person on one device.",
    columns: [
      holder,
      { header: "Device", cell: (token: Token) => token.device },
      app,
      issued,
      expires,
    ],
  },
  browser: {
    title: "Browser sessions",
    purpose: "Sign-ins to this dashboard.",
    columns: [holder, browser, issued, expires],
  },
  app: {
    title: "App tokens",
    purpose: "Each proves an app, whoever uses it.",
    columns: [app, issued, expires],
  },
};

export function TokensPage(): ReactNode {
  const isAdmin = useCurrentUser().role === "admin";
  return (
    <>
      <PageHeader
        title="Tokens"
        description="Everything that can call this server now. The secrets are not stored, so they cannot be shown."
      />
      <TokenSection kind="user" />
      <TokenSection kind="browser" />
      {isAdmin && <TokenSection kind="app" />}
    </>
  );
}

function TokenSection({ kind }: { kind: Token["kind"] }) {
  const { title, purpose, columns } = kinds[kind];
  const tokens = useInfiniteQuery(
    trpc.tokens.list.infiniteQueryOptions({ kind, limit: 25 }, byCursor),
  );
  const [revoking, setRevoking] = useState<Token>();
  const revoke: Column<Token> = {
    header: "Actions",
    actions: true,
    cell: (token) => (
      <Button size="small" onClick={() => setRevoking(token)}>
        Revoke
      </Button>
    ),
  };
  return (
    <section className="mt-2 grid grid-cols-1 gap-2.5">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <h2 className="font-semibold text-base">{title}</h2>
        <p className="text-muted">{purpose}</p>
      </div>
      <PagedTable
        label={title}
        query={tokens}
        rowsOf={(page) => page.tokens}
        columns={[...columns, revoke]}
        empty={
          <p className="rounded-lg border border-line-strong border-dashed p-6 text-center text-muted">
            No {title.toLowerCase()} are active.
          </p>
        }
      />
      {revoking && <RevokeTokenDialog token={revoking} onClose={() => setRevoking(undefined)} />}
    </section>
  );
}
