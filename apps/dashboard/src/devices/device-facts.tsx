import { RelativeTime } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { Person } from "../account/person.tsx";
import type { Device } from "./revoke-device-dialog.tsx";

export function DeviceFacts({ device }: { device: Device }): ReactNode {
  const { user, app, status } = device;
  const isSignedIn = status === "active" || status === "idle";
  const time = (at: string | null) => at && <RelativeTime time={at} />;
  const facts: Record<string, ReactNode> = {
    App: app.name,
    "App version": device.appVersion,
    Platform: device.platform,
    "First seen": time(device.createdAt),
    "Signed in": time(device.signedInAt),
    "Last seen": time(device.lastSeenAt),
    "Signed out": time(device.signedOutAt),
    "Token expires": status === "active" && time(device.expiresAt),
    "Ends if unused": isSignedIn && time(device.renewableUntil),
    Expired: status === "expired" && time(device.renewableUntil),
  };
  return (
    <section aria-label="Facts" className="grid grid-cols-1 gap-4">
      <Person name={user.name} email={user.email} />
      <dl className="grid gap-2">
        {Object.entries(facts).map(
          ([label, value]) =>
            value && (
              <div key={label} className="grid grid-cols-[7rem_minmax(0,1fr)] gap-2">
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </section>
  );
}
