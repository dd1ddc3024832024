import { Badge, type Tone } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { ParamLink } from "./param-link.tsx";
import { useParam } from "./url-state.ts";

type Tab = { value: string | undefined; label: string; count?: number; tone?: Tone };

type TabList = readonly [Tab, ...Tab[]];

/** The tab that the address names, else the first. */
export function useTab<List extends TabList>(param: string, tabs: List): List[number] {
  const value = useParam(param);
  return tabs.find((tab) => tab.value === value) ?? tabs[0];
}

type Props = { label: string; param: string; tabs: TabList };

export function Tabs({ label, param, tabs }: Props): ReactNode {
  const current = useTab(param, tabs);
  return (
    <nav
      aria-label={label}
      className="flex gap-4 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] sm:gap-5"
    >
      {tabs.map((tab) => (
        <ParamLink
          key={tab.label}
          params={{ [param]: tab.value }}
          aria-current={tab === current ? "page" : undefined}
          className="flex h-10 shrink-0 items-center gap-1.5 border-transparent border-b-2 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
          {!!tab.count && <Badge tone={tab.tone}>{tab.count}</Badge>}
        </ParamLink>
      ))}
    </nav>
  );
}
