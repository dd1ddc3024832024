import { useSearchParams } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { setParams, withParams } from "./url-state.ts";

type Props = ComponentProps<"a"> & { params: Record<string, string | undefined> };

/** A link to another view of the same page. */
export function ParamLink({ params, ...rest }: Props): ReactNode {
  return (
    <a
      href={withParams(useSearchParams().toString(), params)}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        setParams(params);
      }}
      {...rest}
    />
  );
}
