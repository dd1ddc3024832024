import { meetsMinimumVersion } from "@fieldcase/core";
import { Badge } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { count } from "../shell/count.ts";
import type { AppDetails } from "./app.ts";
import { FactCard } from "./fact-card.tsx";

export function VersionsCard({ app, versions }: Omit<AppDetails, "secrets">): ReactNode {
  const { minAppVersion } = app;
  const facts = versions.map(({ version, devices }): [string, ReactNode] => [
    version === null ? "No version told" : `Version ${version}`,
    <>
      {count(devices, "device")}{" "}
      {minAppVersion && !meetsMinimumVersion(version, minAppVersion) && (
        <Badge tone="warning">Must update</Badge>
      )}
    </>,
  ]);
  return (
    <FactCard title="Signed-in devices" facts={facts.length > 0 ? facts : [["Devices", "None"]]} />
  );
}
