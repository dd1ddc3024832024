import { Avatar } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { TwoLines } from "../shell/two-lines.tsx";

export function Person({ name, email }: { name: string; email?: string }): ReactNode {
  return (
    <div className="flex min-w-0 max-w-full items-center gap-2.5">
      <Avatar name={name} />
      <TwoLines title={name} detail={email} />
    </div>
  );
}
