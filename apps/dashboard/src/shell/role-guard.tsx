import { hasRole, type Role } from "@fieldcase/core";
import { buttonClass, EmptyState } from "@fieldcase/ui";
import { ShieldX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { PageHeader } from "./page-header.tsx";

type Props = { needs: Exclude<Role, "member">; title: string; children: ReactNode };

/** Explains, in place of a page, what the server would refuse anyway. */
export function RoleGuard({ needs, title, children }: Props): ReactNode {
  const user = useCurrentUser();
  if (hasRole(user, needs)) return children;
  const back = (
    <Link href="/cases" className={buttonClass()}>
      Go to cases
    </Link>
  );
  const audience = needs === "admin" ? "admins" : "reviewers and admins";
  return (
    <>
      <PageHeader title={title} />
      <EmptyState icon={ShieldX} title={`This page is for ${audience}`} action={back}>
        You are signed in as a {user.role}. Ask an admin if you need something from it.
      </EmptyState>
    </>
  );
}
