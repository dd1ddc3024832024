import { devices, userTokens } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { transact } from "../database/transact.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import { deleteAppToken, findAppToken } from "../tokens/app-tokens.ts";
import { type DeviceToken, findDeviceToken } from "../tokens/look-up.ts";
import { type OAuthContext, requireSecretFor } from "./client.ts";
import { invalidClient, invalidGrant } from "./oauth-error.ts";
import { readParameters } from "./parameters.ts";
import { tokenInput } from "./schemas.ts";

/**
 * RFC 7009: an unknown token is no error. The app is not asked for admission, as even a suspended
 * one must be able to give a token up.
 */
export async function revokeOwnToken(ctx: OAuthContext): Promise<void> {
  const { token: secret } = readParameters(ctx.form, tokenInput);
  const [found, appToken] = [await findDeviceToken(ctx, secret), await findAppToken(ctx, secret)];
  const owner = found?.app.id ?? appToken?.appId ?? ctx.app.id;
  if (owner !== ctx.app.id) throw invalidGrant("This token was issued to another app.");
  if (found) await revokeDeviceToken(ctx, found);
  if (appToken && !ctx.sentSecret) throw invalidClient();
  if (appToken) await deleteAppToken(ctx, appToken.id);
}

function revokeDeviceToken(ctx: OAuthContext, { token, device }: DeviceToken): Promise<void> {
  requireSecretFor(ctx, device);
  return transact(ctx, async (tx) => {
    const itsDevice = eq(devices.id, device.id);
    await tx.db.select({ id: devices.id }).from(devices).where(itsDevice).for("no key update");
    const deleted = await tx.db
      .delete(userTokens)
      .where(eq(userTokens.hash, token.hash))
      .returning({ hash: userTokens.hash });
    // With nothing left to delete, the device may have signed in afresh, and that sign-in stays.
    if (deleted.length === 0 || token.kind === "access") return;
    await signDevicesOut(tx, itsDevice, "signed_out");
  });
}
