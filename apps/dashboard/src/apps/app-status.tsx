import { Badge } from "@fieldcase/ui";
import { Ban } from "lucide-react";
import type { ReactNode } from "react";
import type { App } from "./app.ts";

export function AppStatusBadge({ app }: { app: App }): ReactNode {
  if (!app.suspendedAt) return <Badge tone="success">Active</Badge>;
  return (
    <Badge tone="danger" icon={Ban}>
      Suspended
    </Badge>
  );
}
