import { normalizeEmail, roles } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { z } from "zod";
import { nameInput, storableText } from "../trpc/inputs.ts";

export const userView = z
  .object({ id: z.uuid(), email: z.string(), name: z.string(), role: z.enum(roles) })
  .meta({ id: "User" });
export type UserView = z.infer<typeof userView>;

export const userColumns = { id: users.id, email: users.email, name: users.name, role: users.role };

/** Somebody named beside a case. */
export const personView = z.object({ id: z.uuid(), name: z.string() }).meta({ id: "Person" });

const anyEmail = storableText(320).overwrite(normalizeEmail);
const anyPassword = z.string().max(1_024);

export const emailInput = anyEmail.regex(/^[^\s@]+@[^\s@]+$/, {
  error: "must be an email address",
});
export const passwordInput = anyPassword.min(8, { error: "must have at least 8 characters" });

export const credentialsInput = z.object({ email: anyEmail, password: anyPassword });
export type Credentials = z.infer<typeof credentialsInput>;

export const newUserInput = z.object({
  email: emailInput,
  name: nameInput,
  role: z.enum(roles),
  password: passwordInput,
});
export type NewUser = z.infer<typeof newUserInput>;

export const linkTokenInput = z.string().max(200);
