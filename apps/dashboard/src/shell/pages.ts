import type { Role } from "@fieldcase/core";
import {
  Blocks,
  Braces,
  ClipboardCheck,
  FolderOpen,
  GitMerge,
  KeyRound,
  LayoutDashboard,
  ListChecks,
  type LucideIcon,
  ScrollText,
  Smartphone,
  Users,
} from "lucide-react";
import type { Outputs } from "../api/trpc.ts";

export type Page = {
  href: string;
  label: string;
  icon: LucideIcon;
  needs?: Role;
  /** Which count of waiting work stands beside it. */
  count?: keyof Outputs["overview"]["counts"];
};

export const pageGroups: { title?: string; pages: Page[] }[] = [
  {
    pages: [
      { href: "/", label: "Overview", icon: LayoutDashboard },
      { href: "/cases", label: "Cases", icon: FolderOpen },
      { href: "/review", label: "Review", icon: ClipboardCheck, count: "review" },
      { href: "/conflicts", label: "Conflicts", icon: GitMerge, count: "conflicts" },
    ],
  },
  {
    title: "Access",
    pages: [
      { href: "/devices", label: "Devices", icon: Smartphone },
      { href: "/tokens", label: "Tokens", icon: KeyRound },
      { href: "/users", label: "Users", icon: Users, needs: "admin" },
      { href: "/audit", label: "Audit log", icon: ScrollText, needs: "admin" },
    ],
  },
  {
    title: "Setup",
    pages: [
      { href: "/configurations", label: "Configurations", icon: ListChecks },
      { href: "/apps", label: "Apps", icon: Blocks, needs: "admin" },
      { href: "/api-reference", label: "API reference", icon: Braces },
    ],
  },
];
