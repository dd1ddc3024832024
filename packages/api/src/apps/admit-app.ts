import { judgeRate, meetsMinimumVersion } from "@fieldcase/core";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import type { CallingApp } from "./calling-app.ts";

/**
 * Counts a request of an app that has proved itself, and says why it must be refused, if it must.
 * Called once a request, outside any transaction. `appVersion` is null for a device that never told
 * its version, and undefined where no device is calling.
 */
export async function admitApp(
  services: Services,
  app: CallingApp,
  { appVersion }: { appVersion?: string | null | undefined } = {},
): Promise<Problem | undefined> {
  const now = services.clock.now();
  const rateLimit = services.settings.rateLimit ? app.rateLimit : null;
  const refusal =
    suspension(app) ??
    overLimit(services.meter.servedThisMinute(app.id, now), rateLimit, now) ??
    (appVersion === undefined ? undefined : outdatedVersion(app, appVersion));
  await services.meter.count({ id: app.id, rateLimit }, refusal ? "refused" : "served", now);
  return refusal;
}

function suspension({ suspendedAt }: CallingApp): Problem | undefined {
  if (!suspendedAt) return undefined;
  return new Problem(
    "app_suspended",
    "An admin has suspended this app. Keep your tokens and unsent work, and try again later.",
  );
}

export function outdatedVersion(
  { minAppVersion }: CallingApp,
  version: string | null,
): Problem | undefined {
  if (minAppVersion === null || meetsMinimumVersion(version, minAppVersion)) return undefined;
  const cause = version ? "This version of the app is too old" : "The app did not tell its version";
  return new Problem(
    "app_update_required",
    `${cause}. Update it to ${minAppVersion} or later and try again. Keep unsent work until then.`,
    { minAppVersion },
  );
}

function overLimit(served: number, limit: number | null, now: Date): Problem | undefined {
  const verdict = judgeRate(served, limit, now);
  if (verdict.kind === "serve") return undefined;
  return new Problem(
    "rate_limited",
    `This app has used its ${limit} requests a minute. Try again in ${verdict.seconds} s.`,
    { retryAfter: verdict.seconds },
  );
}
