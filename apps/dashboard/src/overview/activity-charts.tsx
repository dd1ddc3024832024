import { hasRole } from "@fieldcase/core";
import { BarChart, type Series } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { dayName } from "../shell/day-name.ts";
import { Loaded } from "../shell/loaded.tsx";

const outcomes: Series<"created" | "updated" | "merged" | "held">[] = [
  { key: "created", label: "New", colour: "accent" },
  { key: "updated", label: "Updated", colour: "neutral" },
  { key: "merged", label: "Merged", colour: "info" },
  { key: "held", label: "Held", colour: "danger" },
];

const active: Series<"devices">[] = [{ key: "devices", label: "Devices", colour: "accent" }];

export function ActivityCharts(): ReactNode {
  const activity = useQuery(trpc.overview.activity.queryOptions());
  const whose = hasRole(useCurrentUser(), "reviewer") ? "all devices" : "your devices";
  return (
    <Loaded query={activity}>
      {({ days }) => {
        const bars = days.map(({ day, ...values }) => ({ label: dayName(day), values }));
        return (
          <section aria-label="Activity" className="mt-2 grid grid-cols-1 gap-3">
            <h2 className="font-semibold">
              Last {days.length} days{" "}
              <span className="font-normal text-muted">on {whose}, by UTC day</span>
            </h2>
            <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[3fr_2fr]">
              <BarChart
                label="Uploads"
                barHeader="Day"
                series={outcomes}
                bars={bars}
                empty="No uploads"
              />
              <BarChart
                label="Active devices"
                barHeader="Day"
                series={active}
                bars={bars}
                summary="latest"
                empty="No device was in touch"
              />
            </div>
          </section>
        );
      }}
    </Loaded>
  );
}
