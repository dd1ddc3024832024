import { buttonClass, EmptyState } from "@fieldcase/ui";
import type { LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { PageHeader } from "./page-header.tsx";

type Props = {
  heading: string;
  /** The list to go back to, as its address names it. */
  list: "apps" | "cases" | "configurations" | "conflicts" | "devices";
  icon: LucideIcon;
  title: string;
  children: ReactNode;
};

/** The page of something that does not exist, or is not for this user. */
export function Unavailable({ heading, list, ...state }: Props): ReactNode {
  const back = (
    <Link href={`/${list}`} className={buttonClass()}>
      Go to {list}
    </Link>
  );
  return (
    <>
      <PageHeader title={heading} />
      <EmptyState {...state} action={back} />
    </>
  );
}
