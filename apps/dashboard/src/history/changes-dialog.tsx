import { diffData } from "@fieldcase/core";
import { Dialog } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, type CaseKey, caseKey } from "../cases/case.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import { Loaded } from "../shell/loaded.tsx";
import { ChangeList } from "./change-list.tsx";

type Props = { of: CaseKey; from: number; to: number; onClose: () => void };

export function ChangesDialog({ of, from, to, onClose }: Props): ReactNode {
  const before = useQuery(trpc.revisions.get.queryOptions({ ...caseKey(of), revision: from }));
  const after = useQuery(trpc.revisions.get.queryOptions({ ...caseKey(of), revision: to }));
  return (
    <Dialog
      wide
      title={`Changes in revision ${to}`}
      description={`Compared with revision ${from}, answer by answer.`}
      onClose={onClose}
    >
      <Loaded query={before}>
        {(earlier) => (
          <Loaded query={after}>
            {(later) => <Comparison before={earlier.case} after={later.case} />}
          </Loaded>
        )}
      </Loaded>
    </Dialog>
  );
}

function Comparison({ before, after }: { before: Case; after: Case }) {
  return (
    <Loaded query={useConfiguration(after)}>
      {({ configuration: { fields } }) => (
        <ChangeList fields={fields} changes={diffData(fields, before.data, after.data)} />
      )}
    </Loaded>
  );
}
