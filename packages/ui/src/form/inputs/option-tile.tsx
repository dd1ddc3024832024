import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { useForm } from "../form-context.ts";

type Props = ComponentProps<"input"> & { type: "radio" | "checkbox"; inList?: boolean };

/** A radio button or checkbox whose whole label is the target. */
export function OptionTile({ children, inList, ...rest }: Props): ReactNode {
  return (
    <label
      className={clsx(
        "flex min-h-9 min-w-0 items-center gap-2 rounded-md px-2.5 py-1 pointer-coarse:min-h-11",
        "has-enabled:cursor-pointer has-enabled:hover:bg-hover has-checked:bg-accent/8",
        !inList && "border border-line-strong has-checked:border-accent",
      )}
    >
      <input className="size-4 shrink-0" disabled={useForm().readOnly} {...rest} />
      <span className="wrap-anywhere min-w-0">{children}</span>
    </label>
  );
}
