import { operatorCaller } from "@fieldcase/api";
import { catchStopRequests } from "../terminal/stop.ts";
import { openInstallation } from "./open.ts";
import type { Settings } from "./settings.ts";

/** Calls the API's own procedures with an admin's rights, whether or not a server is running. */
export async function asOperator<T>(
  settings: Settings,
  work: (operator: ReturnType<typeof operatorCaller>) => Promise<T>,
): Promise<T> {
  const stop = catchStopRequests();
  await using installation = await openInstallation(settings);
  if (stop.aborted) throw new Error("Stopped before anything was changed.");
  return await work(operatorCaller(installation.services));
}
