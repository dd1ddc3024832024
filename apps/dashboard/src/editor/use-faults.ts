import { type Fault, jsonEqual, submitFaults, validateData } from "@fieldcase/core";
import { useEffect, useState } from "react";
import type { Workspace } from "./workspace.ts";

/** A save takes answers that are valid; a submit also applies `required` and the form's rules. */
export type Standard = "valid" | "complete";

function faultsIn(
  { configuration, store }: Workspace,
  standard: Standard,
  language?: string,
): Fault[] {
  const missing =
    standard === "complete" ? submitFaults(configuration, store.data, new Date(), language) : [];
  const wrong = validateData(configuration, store.data);
  return [...wrong, ...missing.filter(({ path }) => !wrong.some((one) => one.path === path))];
}

type Checked = { standard: Standard; faults: Fault[] };

/** Nothing is marked until a check has failed. From then on each mark goes as it is mended. */
export function useFaults(
  workspace: Workspace,
  language?: string,
): [Checked, (standard: Standard) => Fault[]] {
  const [checked, setChecked] = useState<Checked>({ standard: "valid", faults: [] });

  useEffect(() => {
    if (checked.faults.length === 0) return;
    return workspace.store.subscribe(() => {
      const faults = faultsIn(workspace, checked.standard, language);
      if (!jsonEqual(faults, checked.faults)) setChecked({ ...checked, faults });
    });
  }, [workspace, checked, language]);

  function check(standard: Standard): Fault[] {
    const faults = faultsIn(workspace, standard, language);
    // A save in between leaves the missing answers marked.
    if (faults.length > 0 || standard === "complete") setChecked({ standard, faults });
    return faults;
  }
  return [checked, check];
}
