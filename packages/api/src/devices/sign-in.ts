import { expiryAfterUse } from "@fieldcase/core";
import { devices, userTokens } from "@fieldcase/db";
import type { z } from "zod";
import type { AppContext } from "../callers/caller.ts";
import { theRow } from "../database/the-row.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import { withPassword } from "../users/passwords.ts";
import { ownDeviceView, type SignInInput, type signInOutput } from "./schemas.ts";
import { endTokensAndLocks } from "./sign-out.ts";

export function signDeviceIn(
  ctx: AppContext,
  input: SignInInput,
): Promise<z.infer<typeof signInOutput>> {
  // These describe the token that this sign-in replaces, if the device sent it along.
  ctx.request.responseHeaders.delete("User-Token");
  ctx.request.responseHeaders.delete("User-Token-Expires");

  return withPassword(ctx, input, async (tx, user) => {
    const now = tx.clock.now();
    const { id: ownId, name, platform, appVersion } = input.device;
    const signIn = {
      name: name || undefined,
      platform,
      appVersion,
      signedInAt: now,
      lastSeenAt: now,
      expiresAt: expiryAfterUse(now, tx.app, now),
      signedOutAt: null,
      signOutReason: null,
      flaggedAt: null,
    };
    const identity = { userId: user.id, appId: tx.app.id, ownId };
    const device = theRow(
      await tx.db
        .insert(devices)
        .values({ ...identity, ...signIn, name: name || ownId, createdAt: now })
        .onConflictDoUpdate({ target: [devices.userId, devices.appId, devices.ownId], set: signIn })
        .returning(),
    );
    await endTokensAndLocks(tx, [device.id]);
    const userToken = newSecret("userToken");
    await tx.db.insert(userTokens).values({ hash: hashSecret(userToken), deviceId: device.id });

    const expiresAt = device.expiresAt.toISOString();
    tx.request.responseHeaders.set("User-Token-Expires", expiresAt);
    return { userToken, expiresAt, user, device: ownDeviceView(device) };
  });
}
