import { hasRole } from "@fieldcase/core";
import { Button, buttonClass } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { List, ListFilter, MapIcon, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import type { Titles } from "../cases/case-columns.tsx";
import { Choice, Day } from "../shell/filter-controls.tsx";
import { ParamLink } from "../shell/param-link.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { setParams } from "../shell/url-state.ts";
import { attentions, clearFilters, type Filters } from "./filters.ts";
import { SortSelect } from "./sort-select.tsx";

type Props = { filters: Filters; titles: Titles; onMap: boolean };

export function FilterBar({ filters, titles, onMap }: Props): ReactNode {
  const { configuration, owner, has, since, before, area } = filters;
  const inUse = [configuration, owner, has, since ?? before, area].filter(Boolean).length;
  const [isOpen, setOpen] = useState(inUse > 0);
  const ViewIcon = onMap ? List : MapIcon;
  return (
    <search className="grid gap-2">
      <div className="flex flex-wrap items-center gap-2">
        <SearchBox param="q" label="Search cases" />
        <Button icon={ListFilter} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters{inUse > 0 && ` (${inUse})`}
        </Button>
        {area && (
          <Button
            icon={X}
            title="Remove this filter"
            onClick={() => setParams({ area: undefined })}
          >
            At one place on the map
          </Button>
        )}
        <div className="flex min-w-40 flex-1 justify-end gap-2">
          {!onMap && <SortSelect />}
          {!filters.deleted && (
            <ParamLink
              params={{ view: onMap ? undefined : "map", at: undefined, area: undefined }}
              className={buttonClass()}
            >
              <ViewIcon className="size-3.5" />
              {onMap ? "List" : "Map"}
            </ParamLink>
          )}
        </div>
      </div>
      {isOpen && (
        <div className="flex flex-wrap items-center gap-2">
          <Choice param="configuration" label="Questionnaire" all="All questionnaires">
            {[...titles].map(([code, title]) => (
              <option key={code} value={code}>
                {title}
              </option>
            ))}
          </Choice>
          <Owners />
          <Choice param="has" label="Attention" all="Attention: any">
            {attentions.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Choice>
          <Day param="from" label="Updated from" />
          <Day param="to" label="to" />
          {inUse > 0 && (
            <Button variant="ghost" onClick={clearFilters}>
              Clear
            </Button>
          )}
        </div>
      )}
    </search>
  );
}

function Owners() {
  const me = useCurrentUser();
  const enabled = hasRole(me, "reviewer");
  const { data } = useQuery(trpc.cases.owners.queryOptions(undefined, { enabled }));
  const others = data?.owners.filter(({ id }) => id !== me.id);
  return (
    <Choice param="owner" label="Owner" all="Any owner">
      <option value={me.id}>Owned by me</option>
      {others?.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Choice>
  );
}
