import { devices, users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { endBrowserSessionsOf } from "../browser-sessions/browser-sessions.ts";
import { transact } from "../database/transact.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import type { Services } from "../services.ts";
import { issueLink, linkExpired, useLink } from "./account-links.ts";
import { hashPassword } from "./passwords.ts";

/** Whoever knew the old password may have signed in anywhere, so everything is signed out. */
async function replacePassword(tx: Services, userId: string, hash: string | null): Promise<void> {
  await tx.db.update(users).set({ passwordHash: hash }).where(eq(users.id, userId));
  await signDevicesOut(tx, eq(devices.userId, userId), "revoked");
  await endBrowserSessionsOf(tx, userId);
}

/** Voids the password, and returns the path of the link that sets a new one. */
export async function forcePasswordReset(tx: Services, userId: string): Promise<string> {
  await replacePassword(tx, userId, null);
  return `/reset-password#${await issueLink(tx, "reset", userId)}`;
}

export function resetPassword(
  services: Services,
  { token, password }: { token: string; password: string },
): Promise<void> {
  return transact(services, async (tx) => {
    const { userId } = await useLink(tx, "reset", token);
    if (!userId) throw linkExpired();
    await replacePassword(tx, userId, await hashPassword(password));
  });
}
