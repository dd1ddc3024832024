import type { Json } from "@fieldcase/core";
import { Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../../controls/button.tsx";
import type { InputProps } from "./input-props.ts";

type Props = Pick<InputProps, "value" | "onChange"> & { what: string; children?: ReactNode };

/** The actions of an answer that could not simply be typed again, ending in Remove or its Undo. */
export function Removable({ what, value, onChange, children }: Props): ReactNode {
  const [removed, setRemoved] = useState<Json>();
  const answered = value !== undefined && value !== null;
  function toggle(): void {
    setRemoved(answered ? value : undefined);
    onChange(answered ? undefined : removed);
  }
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      {children}
      {(answered || removed !== undefined) && (
        <Button variant="ghost" icon={answered ? Trash2 : Undo2} onClick={toggle}>
          {answered ? "Remove" : "Bring back"} {what}
        </Button>
      )}
    </div>
  );
}
