import { BarChart, type Series } from "@fieldcase/ui";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { dayName } from "../shell/day-name.ts";
import { Loaded } from "../shell/loaded.tsx";

const series: Series<"served" | "refused">[] = [
  { key: "served", label: "Served", colour: "accent" },
  { key: "refused", label: "Refused", colour: "danger" },
];

/** Of one app, of one developer's apps, or of all. */
export function UsageChart({ id, developer }: { id?: string; developer?: string }): ReactNode {
  const usage = useQuery(
    trpc.apps.usage.queryOptions({ id, developer }, { placeholderData: keepPreviousData }),
  );
  return (
    <Loaded query={usage}>
      {({ days }) => (
        <BarChart
          label="Requests per day (UTC)"
          barHeader="Day"
          series={series}
          bars={days.map(({ day, ...values }) => ({
            label: dayName(day),
            values,
          }))}
          empty={`No requests in the last ${days.length} days`}
        />
      )}
    </Loaded>
  );
}
