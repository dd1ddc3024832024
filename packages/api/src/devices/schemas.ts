import { z } from "zod";
import type { CallingDevice } from "../callers/caller.ts";
import { storableText, timeOutput } from "../trpc/inputs.ts";
import { credentialsInput, userView } from "../users/schemas.ts";

export const ownIdInput = storableText(200).min(1);

export const deviceInput = z.object({
  id: ownIdInput.describe("Picked by the device, and the same for as long as it is installed."),
  name: storableText(200).nullish(),
  platform: storableText(100).nullish(),
  appVersion: storableText(100).nullish(),
});

export const signInInput = credentialsInput.extend({ device: deviceInput });
export type SignInInput = z.infer<typeof signInInput>;

export const deviceView = z.object({ id: z.string(), name: z.string() }).meta({ id: "Device" });

/** A device knows itself by the id that it picked. */
export function ownDeviceView({ ownId, name }: CallingDevice): z.infer<typeof deviceView> {
  return { id: ownId, name };
}

export const signInOutput = z.object({
  userToken: z.string(),
  expiresAt: timeOutput,
  user: userView,
  device: deviceView,
});

export const ownDevicesOutput = z.object({
  devices: z.array(
    z.object({
      ...deviceView.shape,
      app: z.string(),
      lastSeenAt: timeOutput,
      current: z.boolean(),
    }),
  ),
});
