import { buttonClass } from "@fieldcase/ui";
import { Upload } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../../account/current-user.ts";

export function UploadLink({ label }: { label: string }): ReactNode {
  if (useCurrentUser().role !== "admin") return null;
  return (
    <Link href="/configurations?view=upload" className={buttonClass({ variant: "primary" })}>
      <Upload className="size-3.5" />
      {label}
    </Link>
  );
}
