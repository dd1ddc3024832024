import { Button } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { ExportDialog } from "./export-dialog.tsx";
import type { Filters } from "./filters.ts";

export function ExportButton({ filters }: { filters: Filters }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const all = useQuery(trpc.configurations.list.queryOptions()).data?.configurations ?? [];
  const first = all.find(({ code }) => code === filters.configuration) ?? all[0];
  if (!first) return null;
  return (
    <>
      <Button icon={Download} onClick={() => setOpen(true)}>
        Export
      </Button>
      {isOpen && (
        <ExportDialog filters={filters} all={all} first={first} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
