import { buttonClass } from "@fieldcase/ui";
import { Pencil } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { type Case, casePath } from "../cases/case.ts";

export function EditButton({ current }: { current: Case }): ReactNode {
  if (current.status === "submitted" || current.deletedAt) return null;
  return (
    <Link href={`${casePath(current)}/edit`} className={buttonClass()}>
      <Pencil className="size-3.5" />
      Edit
    </Link>
  );
}
