import { Button, EmptyState } from "@fieldcase/ui";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";

type Props = { things: string; onClear: () => void; children: string };

export function NoMatches({ things, onClear, children }: Props): ReactNode {
  const clear = <Button onClick={onClear}>Clear filters</Button>;
  return (
    <EmptyState icon={SearchX} title={`No ${things} match`} action={clear}>
      {children}
    </EmptyState>
  );
}
