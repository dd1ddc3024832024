import { hasRole, type Role } from "@fieldcase/core";
import { Avatar, Button, Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import {
  Blocks,
  Braces,
  CircleUser,
  ClipboardCheck,
  FolderOpen,
  GitMerge,
  KeyRound,
  ListChecks,
  LogOut,
  type LucideIcon,
  ScrollText,
  Smartphone,
  Users,
} from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { User } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { useLivePause } from "../live/live-updates.tsx";
import { Logo } from "./logo.tsx";

const pages: { href: string; label: string; icon: LucideIcon; needs?: Role }[] = [
  { href: "/cases", label: "Cases", icon: FolderOpen },
  { href: "/review", label: "Review", icon: ClipboardCheck },
  { href: "/conflicts", label: "Conflicts", icon: GitMerge },
  { href: "/configurations", label: "Configurations", icon: ListChecks },
  { href: "/api-reference", label: "API reference", icon: Braces },
  { href: "/devices", label: "Devices", icon: Smartphone },
  { href: "/tokens", label: "Tokens", icon: KeyRound },
  { href: "/apps", label: "Apps", icon: Blocks, needs: "admin" },
  { href: "/users", label: "Users", icon: Users, needs: "admin" },
  { href: "/audit", label: "Audit log", icon: ScrollText, needs: "admin" },
  { href: "/account", label: "Account", icon: CircleUser },
];

/** A column beside the page, or a bar above it on a narrow screen. */
export function Sidebar({ user }: { user?: User }): ReactNode {
  const pathname = usePathname();
  const shown = pages.filter(({ needs }) => !needs || (user && hasRole(user, needs)));
  return (
    <header className="grid shrink-0 grid-cols-[1fr_auto] items-center gap-2 p-2 lg:sticky lg:top-0 lg:h-dvh lg:w-56 lg:grid-cols-1 lg:grid-rows-[auto_1fr_auto] lg:items-start lg:gap-3 lg:p-3">
      <Link href="/cases" className="w-fit rounded-md p-2">
        <Logo />
      </Link>
      <nav
        aria-label="Main"
        className="flex gap-0.5 max-lg:col-span-2 max-lg:row-start-2 max-lg:overflow-x-auto lg:flex-col"
      >
        {shown.map(({ href, label, icon: Icon }) => (
          <Link
            key={href}
            href={href}
            aria-current={pathname.startsWith(href) ? "page" : undefined}
            className="flex h-8 pointer-coarse:h-10 items-center gap-2.5 rounded-md px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:bg-hover aria-[current]:text-ink"
          >
            <Icon className="size-4" strokeWidth={1.75} />
            {label}
          </Link>
        ))}
      </nav>
      {user && <SignedInAs user={user} />}
    </header>
  );
}

function SignedInAs({ user }: { user: User }) {
  const signOut = useMutation(
    trpc.browserSessions.signOut.mutationOptions({
      meta: { holdRefresh: true },
      onSuccess: () => location.assign("/sign-in"),
    }),
  );
  useLivePause(signOut.isPending || signOut.isSuccess);
  return (
    <div className="flex items-center gap-2 ps-2">
      <Avatar name={user.name} />
      <Link href="/account" className="min-w-0 flex-1 max-lg:max-w-32" title={user.email}>
        <p className="truncate font-medium leading-4">{user.name}</p>
        <p className="text-muted text-xs capitalize">{user.role}</p>
      </Link>
      <Button
        variant="ghost"
        size="small"
        icon={LogOut}
        aria-label="Sign out"
        title="Sign out"
        busy={signOut.isPending}
        onClick={() => signOut.mutate()}
      />
      {signOut.error && (
        <Dialog
          title="You are still signed in"
          description={errorText(signOut.error)}
          onClose={signOut.reset}
        />
      )}
    </div>
  );
}
