import type { Inputs } from "../api/trpc.ts";
import { midnight } from "../shell/filter-controls.tsx";
import { useTab } from "../shell/tabs.tsx";
import { setParams, useParam } from "../shell/url-state.ts";

export type Filters = Exclude<Inputs["map"]["extent"], void>;

export const statusTabs = [
  { value: undefined, label: "All" },
  { value: "draft", label: "Draft" },
  { value: "submitted", label: "Submitted" },
  { value: "active", label: "Active" },
  { value: "trash", label: "Trash" },
] as const;

export const attentions = [
  { value: "conflict", label: "Has a conflict" },
  { value: "heldEdit", label: "Has a held edit" },
  { value: "lock", label: "Locked" },
] as const;

/** The filters that the address holds. */
export function useFilters(): Filters {
  const status = useTab("status", statusTabs).value;
  const has = useParam("has");
  return {
    ...(status === "trash" ? { deleted: true } : { status }),
    configuration: useParam("configuration"),
    q: useParam("q")?.slice(0, 200).toWellFormed(),
    owner: useParam("owner"),
    has: attentions.find(({ value }) => value === has)?.value,
    since: midnight(useParam("from"), 0),
    before: midnight(useParam("to"), 1),
    area: useParam("area"),
  };
}

export function clearFilters(): void {
  const names = ["configuration", "q", "owner", "has", "from", "to", "area", "at"];
  if (new URLSearchParams(location.search).get("status") !== "trash") names.push("status");
  setParams(Object.fromEntries(names.map((name) => [name, undefined])));
}
