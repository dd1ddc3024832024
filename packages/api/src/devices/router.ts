import { z } from "zod";
import { pageInput } from "../database/paging.ts";
import { storableText, uuidInput } from "../trpc/inputs.ts";
import { appProcedure, router, userProcedure } from "../trpc/procedures.ts";
import { listDevices, listOwnDevices } from "./list-devices.ts";
import { revokeDevice } from "./revoke-device.ts";
import { ownIdInput, signInInput } from "./schemas.ts";
import { signDeviceIn } from "./sign-in.ts";
import { signAllOwnDevicesOut, signCurrentDeviceOut, signOwnDeviceOut } from "./sign-out.ts";

export const sessionsRouter = router({
  signIn: appProcedure.input(signInInput).mutation(({ ctx, input }) => signDeviceIn(ctx, input)),
  signOut: userProcedure.mutation(({ ctx }) => signCurrentDeviceOut(ctx)),
  signOutAll: userProcedure.mutation(({ ctx }) => signAllOwnDevicesOut(ctx)),
});

export const devicesRouter = router({
  listOwn: userProcedure.query(({ ctx }) => listOwnDevices(ctx)),
  signOutOwn: userProcedure
    .input(z.object({ id: ownIdInput }))
    .mutation(({ ctx, input }) => signOwnDeviceOut(ctx, input)),
  list: userProcedure
    .input(pageInput.extend({ q: storableText(200).optional() }).prefault({}))
    .query(({ ctx, input }) => listDevices(ctx, input)),
  revoke: userProcedure
    .meta({ carriesSecret: true })
    .input(z.object({ id: uuidInput, forcePasswordReset: z.boolean().optional() }))
    .mutation(({ ctx, input }) => revokeDevice(ctx, input)),
});
