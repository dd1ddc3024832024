"use client";

import { Button, type Column, EmptyState, RelativeTime } from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { FileUp, UserPlus, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Person } from "../account/person.tsx";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { RoleGuard } from "../shell/role-guard.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import { useParam } from "../shell/url-state.ts";
import { ImportDialog } from "./import-dialog.tsx";
import { InviteDialog } from "./link-dialogs.tsx";
import { type ListedUser, roleLabels } from "./user.ts";
import { UserActions, type UserDialog } from "./user-actions.tsx";
import { UserStatus } from "./user-status.tsx";

const tabs = [
  { value: undefined, label: "All" },
  { value: "member", label: "Members" },
  { value: "reviewer", label: "Reviewers" },
  { value: "admin", label: "Admins" },
] as const;

const columns: Column<ListedUser>[] = [
  { header: "User", cell: ({ name, email }) => <Person name={name} email={email} /> },
  { header: "Role", cell: ({ role }) => roleLabels[role] },
  { header: "Status", cell: (user) => <UserStatus user={user} /> },
  {
    header: "Two-step",
    cell: ({ totp }) => (totp ? "On" : <span className="text-muted">Off</span>),
  },
  { header: "Added", cell: ({ createdAt }) => <RelativeTime time={createdAt} /> },
];

export function UsersPage(): ReactNode {
  return (
    <RoleGuard needs="admin" title="Users">
      <UserList />
    </RoleGuard>
  );
}

function UserList() {
  const filters = { q: useParam("q"), role: useTab("role", tabs).value };
  const users = useInfiniteQuery(
    trpc.users.list.infiniteQueryOptions(filters, {
      ...byCursor,
      placeholderData: keepPreviousData,
    }),
  );
  const [inviting, setInviting] = useState(false);
  const [importing, setImporting] = useState(false);
  // Kept outside the table, as a change can take its row out of the filtered list.
  const [opened, setOpened] = useState<{ Dialog: UserDialog; user: ListedUser }>();
  const actions: Column<ListedUser> = {
    header: "Actions",
    actions: true,
    cell: (user) => <UserActions user={user} open={(Dialog) => setOpened({ Dialog, user })} />,
  };
  return (
    <>
      <PageHeader
        title="Users"
        description="Everybody who can sign in, here and on a phone."
        actions={
          <>
            <SearchBox param="q" label="Search users" />
            <Button icon={FileUp} onClick={() => setImporting(true)}>
              Import
            </Button>
            <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
              Invite
            </Button>
          </>
        }
      />
      <Tabs label="Roles" param="role" tabs={tabs} />
      <PagedTable
        label="Users"
        query={users}
        rowsOf={(page) => page.users}
        columns={[...columns, actions]}
        empty={
          <EmptyState icon={Users} title="No users match">
            Search by name or email, or invite somebody.
          </EmptyState>
        }
      />
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
      {importing && <ImportDialog onClose={() => setImporting(false)} />}
      {opened && <opened.Dialog user={opened.user} onClose={() => setOpened(undefined)} />}
    </>
  );
}
