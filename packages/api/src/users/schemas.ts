import { isEmail, minPasswordLength, normalizeEmail, roles } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { z } from "zod";
import { nameInput, storableText } from "../trpc/inputs.ts";

export const userView = z
  .object({ id: z.uuid(), email: z.string(), name: z.string(), role: z.enum(roles) })
  .meta({ id: "User" });
export type UserView = z.infer<typeof userView>;

export const userColumns = { id: users.id, email: users.email, name: users.name, role: users.role };

export type UserRow = typeof users.$inferSelect;

export function viewOfUser({ id, email, name, role }: UserRow): UserView {
  return { id, email, name, role };
}

/** Somebody named beside a case. */
export const personView = z.object({ id: z.uuid(), name: z.string() }).meta({ id: "Person" });

const anyEmail = storableText(320).overwrite(normalizeEmail);
export const anyPassword = z.string().max(1_024);

export const emailInput = anyEmail.refine(isEmail, { error: "must be an email address" });
export const passwordInput = anyPassword.min(minPasswordLength, {
  error: `must have at least ${minPasswordLength} characters`,
});

export const totpInput = z.string({ error: "must be a string, to keep leading zeros" }).max(100);

export const credentialsInput = z.object({
  email: anyEmail,
  password: anyPassword,
  totp: totpInput
    .nullish()
    .describe("After `totp_required`: the authenticator's code, or a recovery code."),
});
export type Credentials = z.infer<typeof credentialsInput>;

export const invitationInput = z.object({
  email: emailInput,
  name: nameInput,
  role: z.enum(roles),
});
export type Invitation = z.infer<typeof invitationInput>;

export const newUserInput = invitationInput.extend({ password: passwordInput });
export type NewUser = z.infer<typeof newUserInput>;

/** `user` is an id or an email. */
export const oneUserInput = z.object({ user: anyEmail });
export type OneUser = z.infer<typeof oneUserInput>;

export const userChangeInput = oneUserInput.extend(invitationInput.partial().shape);
export type UserChange = z.infer<typeof userChangeInput>;

export const linkTokenInput = z.string().max(200);

export const linkPasswordInput = z.object({ token: linkTokenInput, password: passwordInput });
export type LinkPassword = z.infer<typeof linkPasswordInput>;
