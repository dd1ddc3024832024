import { actionsNamed, auditGroups, inWords } from "@fieldcase/core";
import { Button } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { Choice, Day } from "../shell/filter-controls.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { groups } from "./event-look.ts";

export function AuditFilters(): ReactNode {
  const { data } = useQuery(trpc.audit.choices.queryOptions());
  const device = useParam("device");
  return (
    <search className="flex flex-wrap items-center gap-2">
      <Choice param="action" label="Action" all="All actions">
        {auditGroups.map((group) => (
          <ActionGroup key={group} group={group} />
        ))}
      </Choice>
      <Choice param="person" label="Person" all="Everybody">
        {data?.people.map(({ id, name, email }) => (
          <option key={id} value={id}>
            {email ? `${name} (${email})` : name}
          </option>
        ))}
      </Choice>
      <Choice param="app" label="App" all="All apps">
        {data?.apps.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Choice>
      <SearchBox param="case" label="Case code" />
      <div className="flex flex-wrap gap-2">
        <Day param="from" label="From" />
        <Day param="to" label="To" />
      </div>
      {device && <DeviceFilter id={device} />}
    </search>
  );
}

function ActionGroup({ group }: { group: string }) {
  const label = groups[group]?.label ?? inWords(group);
  const actions = actionsNamed(group);
  return (
    <optgroup label={label}>
      <option value={group}>{label}: all</option>
      {actions.map((action) => (
        <option key={action} value={action}>
          {label}:{" "}
          {inWords(action.slice(group.length + 1))
            .toLowerCase()
            .replace("totp", "two-step sign-in")}
        </option>
      ))}
    </optgroup>
  );
}

/** There are too many devices for a menu, so this filter is set from a device's page. */
function DeviceFilter({ id }: { id: string }) {
  const { data } = useQuery(trpc.devices.get.queryOptions({ id }));
  return (
    <Button
      icon={X}
      title="Remove this filter"
      className="max-w-full"
      onClick={() => setParams({ device: undefined })}
    >
      <span className="truncate">
        Only <bdi>{data?.device.name ?? "one device"}</bdi>
      </span>
    </Button>
  );
}
