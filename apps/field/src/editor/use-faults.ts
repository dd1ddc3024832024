import { type Fault, jsonEqual, submitFaults, validateData } from "@fieldcase/core";
import { useCallback, useEffect, useState } from "react";
import type { Draft } from "./draft.ts";

/** What stands in the way of a submit. Nothing is marked before `check`, and marks go as mended. */
export function useFaults(
  { configuration, store }: Draft,
  language?: string,
): { faults: Fault[]; check(): Fault[] } {
  const [faults, setFaults] = useState<Fault[]>([]);
  const check = useCallback(() => {
    const wrong = validateData(configuration, store.data);
    const missing = submitFaults(configuration, store.data, new Date(), language);
    const found = [
      ...wrong,
      ...missing.filter(({ path }) => !wrong.some((one) => one.path === path)),
    ];
    setFaults((before) => (jsonEqual(before, found) ? before : found));
    return found;
  }, [configuration, store, language]);

  const isMarking = faults.length > 0;
  useEffect(() => (isMarking ? store.subscribe(check) : undefined), [isMarking, store, check]);
  return { faults, check };
}
