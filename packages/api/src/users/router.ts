import { z } from "zod";
import { ownDeviceView } from "../devices/schemas.ts";
import {
  adminProcedure,
  browserProcedure,
  openProcedure,
  router,
  userProcedure,
} from "../trpc/procedures.ts";
import { addUser } from "./add-user.ts";
import { resetPassword } from "./reset-password.ts";
import { linkTokenInput, newUserInput, passwordInput } from "./schemas.ts";
import { createFirstAdmin, needsSetup } from "./setup.ts";

export const usersRouter = router({
  me: userProcedure.query(({ ctx: { user, caller } }) => ({
    user,
    device: caller.device ? ownDeviceView(caller.device) : null,
  })),
  add: adminProcedure
    .meta({ carriesSecret: true })
    .input(newUserInput)
    .mutation(({ ctx, input }) => addUser(ctx, input)),
  resetPassword: openProcedure
    .input(z.object({ token: linkTokenInput, password: passwordInput }))
    .mutation(({ ctx, input }) => resetPassword(ctx, input)),
});

export const setupRouter = router({
  status: openProcedure.query(async ({ ctx }) => ({ needed: await needsSetup(ctx) })),
  createAdmin: browserProcedure
    .input(newUserInput.omit({ role: true }).extend({ token: linkTokenInput }))
    .mutation(({ ctx, input }) => createFirstAdmin(ctx, input)),
});
