import { z } from "zod";
import { ownDeviceView } from "../devices/schemas.ts";
import { nameInput, storableText } from "../trpc/inputs.ts";
import {
  adminProcedure,
  browserProcedure,
  openProcedure,
  router,
  userProcedure,
} from "../trpc/procedures.ts";
import { addUser } from "./add-user.ts";
import { changeUser, renameSelf } from "./change-user.ts";
import { forgotPassword } from "./forgot-password.ts";
import { importUsers, userFileInput } from "./import/import-users.ts";
import { acceptInvitation, inviteUser, readInvitation } from "./invitations.ts";
import { listUsers, listUsersInput, searchDirectory, searchInput } from "./list-users.ts";
import { changePassword, resetPassword } from "./reset-password.ts";
import {
  anyPassword,
  emailInput,
  invitationInput,
  linkPasswordInput,
  linkTokenInput,
  newUserInput,
  oneUserInput,
  passwordInput,
  userChangeInput,
} from "./schemas.ts";
import { sendLink } from "./send-link.ts";
import { createFirstAdmin, needsSetup } from "./setup.ts";
import { reinstateUser, suspendUser } from "./suspension.ts";

/** False asks for the link itself, also where the server could mail it. */
const mail = z.boolean().default(true);

export const usersRouter = router({
  me: userProcedure.query(({ ctx: { user, caller } }) => ({
    // With their own role, not the one that an app's scope leaves them.
    user: caller.user ?? user,
    device: caller.device ? ownDeviceView(caller.device) : null,
  })),
  directory: userProcedure
    .input(searchInput.prefault({}))
    .query(({ ctx, input }) => searchDirectory(ctx, input)),
  rename: userProcedure
    .meta({ scope: "dashboard" })
    .input(z.object({ name: nameInput }))
    .mutation(({ ctx, input }) => renameSelf(ctx, input.name)),
  changePassword: userProcedure
    .meta({ scope: "dashboard", carriesSecret: true })
    .input(z.object({ currentPassword: anyPassword, password: passwordInput }))
    .mutation(({ ctx, input }) => changePassword(ctx, input)),

  list: adminProcedure
    .input(listUsersInput.prefault({}))
    .query(({ ctx, input }) => listUsers(ctx, input)),
  add: adminProcedure
    .meta({ carriesSecret: true })
    .input(newUserInput)
    .mutation(({ ctx, input }) => addUser(ctx, input)),
  invite: adminProcedure
    .meta({ carriesSecret: true })
    .input(invitationInput.extend({ mail }))
    .mutation(({ ctx, input }) => inviteUser(ctx, input)),
  import: adminProcedure
    .meta({ carriesSecret: true })
    .input(userFileInput.extend({ mail }))
    .mutation(({ ctx, input }) => importUsers(ctx, input)),
  sendLink: adminProcedure
    .meta({ carriesSecret: true })
    .input(oneUserInput.extend({ mail }))
    .mutation(({ ctx, input }) => sendLink(ctx, input)),
  change: adminProcedure
    .input(userChangeInput)
    .mutation(({ ctx, input }) => changeUser(ctx, input)),
  suspend: adminProcedure
    .input(oneUserInput.extend({ reason: storableText(1_000).optional() }))
    .mutation(({ ctx, input }) => suspendUser(ctx, input)),
  reinstate: adminProcedure
    .input(oneUserInput)
    .mutation(({ ctx, input }) => reinstateUser(ctx, input)),

  sendsMail: openProcedure.query(({ ctx }) => ctx.mailer !== undefined),
  forgotPassword: openProcedure
    .input(z.object({ email: emailInput }))
    .mutation(({ ctx, input }) => forgotPassword(ctx, input)),
  resetPassword: openProcedure
    .input(linkPasswordInput)
    .mutation(({ ctx, input }) => resetPassword(ctx, input)),
  // A mutation though it changes nothing, as a query would put the token in a URL.
  readInvitation: openProcedure
    .input(z.object({ token: linkTokenInput }))
    .mutation(({ ctx, input }) => readInvitation(ctx, input)),
  acceptInvitation: browserProcedure
    .input(linkPasswordInput)
    .mutation(({ ctx, input }) => acceptInvitation(ctx, input)),
});

export const setupRouter = router({
  status: openProcedure.query(async ({ ctx }) => ({ needed: await needsSetup(ctx) })),
  createAdmin: browserProcedure
    .input(newUserInput.omit({ role: true }).extend({ token: linkTokenInput }))
    .mutation(({ ctx, input }) => createFirstAdmin(ctx, input)),
});
