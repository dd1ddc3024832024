import { Dialog, Notice } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import { useConfiguration } from "../cases/use-configuration.ts";
import { Loaded } from "../shell/loaded.tsx";
import { Decisions } from "./decisions.tsx";
import { type HeldEdit, isOpen, type OpenHeldEdit } from "./held-edit.ts";
import { ApplyRefusal, Result } from "./result.tsx";
import { type Resolution, useResolution } from "./use-resolution.ts";
import { reasons } from "./wording.ts";

/** Resolves a held edit without leaving its case. */
export function ApplyDialog({ edit, onClose }: { edit: HeldEdit; onClose: () => void }): ReactNode {
  const resolution = useResolution(edit.id, onClose);
  const { query, hindrance, isBusy, apply } = resolution;
  const [hasTried, setHasTried] = useState(false);
  function run() {
    setHasTried(true);
    if (!hindrance) apply();
  }
  return (
    <Dialog
      wide
      title={`Resolve the edit by ${edit.author.name}`}
      description={reasons[edit.reason].sentence}
      onClose={onClose}
      error={hasTried ? hindrance : undefined}
      action={{ label: "Apply", busy: isBusy, run }}
    >
      <Loaded query={query}>
        {(details) =>
          isOpen(details) ? (
            <Body open={details} resolution={resolution} />
          ) : (
            <Notice>This edit can no longer be resolved here.</Notice>
          )
        }
      </Loaded>
    </Dialog>
  );
}

function Body(props: { open: OpenHeldEdit; resolution: Resolution }) {
  const edition = useConfiguration({ ...props.open.case, edition: props.open.plan.result.edition });
  return (
    <Loaded query={edition}>
      {({ configuration }) => (
        <>
          <Decisions {...props} configuration={configuration} />
          <div className="rounded-lg border bg-canvas p-4">
            <Result {...props} configuration={configuration} />
          </div>
          <ApplyRefusal {...props} configuration={configuration} />
        </>
      )}
    </Loaded>
  );
}
