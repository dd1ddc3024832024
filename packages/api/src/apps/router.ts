import { adminProcedure, router } from "../trpc/procedures.ts";
import { addApp } from "./add-app.ts";
import { rotateSecret } from "./app-secrets.ts";
import { changeApp, previewChange } from "./change-app.ts";
import { getApp, listApps, readUsage } from "./read-apps.ts";
import {
  appAddress,
  changeInput,
  newAppInput,
  rotateInput,
  suspendInput,
  usageInput,
} from "./schemas.ts";
import { reinstateApp, suspendApp } from "./suspend-app.ts";

const secretProcedure = adminProcedure.meta({ carriesSecret: true });

export const appsRouter = router({
  list: adminProcedure.query(({ ctx }) => listApps(ctx)),
  get: adminProcedure.input(appAddress).query(({ ctx, input }) => getApp(ctx, input)),
  usage: adminProcedure
    .input(usageInput.prefault({}))
    .query(({ ctx, input }) => readUsage(ctx, input)),
  add: secretProcedure.input(newAppInput).mutation(({ ctx, input }) => addApp(ctx, input)),
  // A mutation for its body: an app's addresses need not fit in a URL.
  previewChange: adminProcedure
    .input(changeInput)
    .mutation(({ ctx, input }) => previewChange(ctx, input)),
  change: adminProcedure.input(changeInput).mutation(({ ctx, input }) => changeApp(ctx, input)),
  suspend: adminProcedure.input(suspendInput).mutation(({ ctx, input }) => suspendApp(ctx, input)),
  reinstate: adminProcedure
    .input(appAddress)
    .mutation(({ ctx, input }) => reinstateApp(ctx, input)),
  rotateSecret: secretProcedure
    .input(rotateInput)
    .mutation(({ ctx, input }) => rotateSecret(ctx, input)),
});
