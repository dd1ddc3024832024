import { buttonClass } from "@fieldcase/ui";
import type { ComponentProps, ReactNode } from "react";
import { focusOn } from "../cases/focus.ts";
import { ParamLink } from "../shell/param-link.tsx";
import { viewParams } from "./view.ts";

/** Where a look into the past has its controls. The history's links lead the focus here. */
export function PastPanel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-3 rounded-lg border bg-canvas p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 id="past" ref={focusOn} className="font-semibold text-base">
          {title}
        </h2>
        <ParamLink params={viewParams()} className={buttonClass({ size: "small" })}>
          Show the latest
        </ParamLink>
      </div>
      {children}
    </div>
  );
}

type LinkProps = ComponentProps<"a"> & { view: Parameters<typeof viewParams>[0] };

/** A link of the history, which may stand far below a panel that is open already. */
export function PastLink({ view, ...rest }: LinkProps): ReactNode {
  const showPanel = () => focusOn(document.getElementById("past"));
  return <ParamLink params={viewParams(view)} onClickCapture={showPanel} {...rest} />;
}
