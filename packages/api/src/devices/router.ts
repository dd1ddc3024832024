import { z } from "zod";
import { pageInput } from "../database/paging.ts";
import { storableText, uuidInput } from "../trpc/inputs.ts";
import { appProcedure, reviewerProcedure, router, userProcedure } from "../trpc/procedures.ts";
import { dismissFlag } from "./dismiss-flag.ts";
import { getDevice, listDevices, listOwnDevices } from "./list-devices.ts";
import { revokeDevice } from "./revoke-device.ts";
import { ownIdInput, signInInput } from "./schemas.ts";
import { signDeviceIn } from "./sign-in.ts";
import { signAllOwnDevicesOut, signCurrentDeviceOut, signOwnDeviceOut } from "./sign-out.ts";
import { readTimeline } from "./timeline.ts";

const aDevice = z.object({ id: uuidInput });
const actOnDevice = aDevice.extend({
  reason: z.string().trim().max(1000).optional().describe("For the audit log."),
});

/** Whatever can sign in can sign out. */
const signOutProcedure = userProcedure.meta({ scope: "read" });

export const sessionsRouter = router({
  signIn: appProcedure.input(signInInput).mutation(({ ctx, input }) => signDeviceIn(ctx, input)),
  signOut: signOutProcedure.mutation(({ ctx }) => signCurrentDeviceOut(ctx)),
  signOutAll: signOutProcedure.mutation(({ ctx }) => signAllOwnDevicesOut(ctx)),
});

export const devicesRouter = router({
  listOwn: userProcedure.query(({ ctx }) => listOwnDevices(ctx)),
  signOutOwn: signOutProcedure
    .input(z.object({ id: ownIdInput }))
    .mutation(({ ctx, input }) => signOwnDeviceOut(ctx, input)),
  list: userProcedure
    .input(pageInput.extend({ q: storableText(200).optional() }).prefault({}))
    .query(({ ctx, input }) => listDevices(ctx, input)),
  get: userProcedure.input(aDevice).query(({ ctx, input }) => getDevice(ctx, input)),
  timeline: userProcedure
    .input(pageInput.extend(aDevice.shape))
    .query(({ ctx, input }) => readTimeline(ctx, input)),
  dismissFlag: reviewerProcedure
    .input(actOnDevice)
    .mutation(({ ctx, input }) => dismissFlag(ctx, input)),
  revoke: userProcedure
    .meta({ carriesSecret: true })
    .input(actOnDevice.extend({ forcePasswordReset: z.boolean().optional() }))
    .mutation(({ ctx, input }) => revokeDevice(ctx, input)),
});
