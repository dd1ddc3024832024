import { buttonClass } from "@fieldcase/ui";
import type { ReactNode } from "react";
import type { Case } from "../cases/case.ts";
import { Loaded } from "../shell/loaded.tsx";
import { ParamLink } from "../shell/param-link.tsx";
import { setParams } from "../shell/url-state.ts";
import { BringBackButton } from "./bring-back.tsx";
import { Changes } from "./changes.tsx";
import { PastPanel } from "./past-panel.tsx";
import { RevisionPicker } from "./revision-picker.tsx";
import { useComparison } from "./use-comparison.ts";
import { viewParams } from "./view.ts";

type Props = { current: Case; from: number; to: number };

export function CompareRevisions({ current, from, to }: Props): ReactNode {
  const query = useComparison(current, from, to);
  const pick = (side: "from" | "to") => (revision: number) =>
    setParams({ [side]: String(revision) }, "replace");
  return (
    <section aria-label="Comparison" className="grid grid-cols-1 gap-4">
      <PastPanel title={`From revision ${from} to revision ${to}`}>
        <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
          <RevisionPicker of={current} label="From" value={from} onPick={pick("from")} />
          <RevisionPicker of={current} label="To" value={to} onPick={pick("to")} />
        </div>
        <div className="flex flex-wrap gap-2">
          <ParamLink
            params={viewParams({ revision: from })}
            className={buttonClass({ size: "small" })}
          >
            Read revision {from}
          </ParamLink>
          <BringBackButton current={current} revision={from} />
        </div>
      </PastPanel>
      <Loaded query={query}>
        {(comparison) => <Changes key={`${from} ${to}`} comparison={comparison} />}
      </Loaded>
    </section>
  );
}
