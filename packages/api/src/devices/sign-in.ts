import type { z } from "zod";
import { outdatedVersion } from "../apps/admit-app.ts";
import type { AppContext } from "../callers/caller.ts";
import { missingProof } from "../dpop/binding.ts";
import { withPassword } from "../users/passwords.ts";
import { reportedVersion } from "./headers.ts";
import { ownDeviceView, type SignInInput, type signInOutput } from "./schemas.ts";
import { startSignIn } from "./start-sign-in.ts";

export function signDeviceIn(
  ctx: AppContext,
  input: SignInInput,
): Promise<z.infer<typeof signInOutput>> {
  const { app, caller, request } = ctx;
  // These describe the token that this sign-in replaces, if the device sent it along.
  request.responseHeaders.delete("User-Token");
  request.responseHeaders.delete("User-Token-Expires");

  // Before the password, so that a refusal uses up no guess and no one-time code.
  const appVersion = input.device.appVersion ?? reportedVersion(request.headers);
  const outdated = outdatedVersion(app, appVersion ?? null);
  if (outdated) throw outdated;
  if (app.requireDpop && !caller.proof) throw missingProof();

  return withPassword(ctx, input, async (tx, user) => {
    const { device, token } = await startSignIn(tx, {
      app,
      userId: user.id,
      device: { ...input.device, appVersion },
      defaultName: input.device.id,
      grant: "password",
      scope: null,
      keyThumbprint: caller.proof?.keyThumbprint ?? null,
    });
    const expiresAt = device.expiresAt.toISOString();
    request.responseHeaders.set("User-Token-Expires", expiresAt);
    return { userToken: token, expiresAt, user, device: ownDeviceView(device) };
  });
}
