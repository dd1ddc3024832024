import { devices } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { endBrowserSessionsOf } from "../browser-sessions/browser-sessions.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import { endCodesOf } from "../oauth/grant-codes.ts";
import type { Services } from "../services.ts";
import { endLinksFor } from "./account-links.ts";

/** Ends all that stands in for a user's password, and their locks with it. Lock the user first. */
export async function endAccess(tx: Services, userId: string): Promise<void> {
  await endLinksFor(tx, userId);
  await endCodesOf(tx, userId);
  await signDevicesOut(tx, eq(devices.userId, userId), "revoked");
  await endBrowserSessionsOf(tx, userId);
}
