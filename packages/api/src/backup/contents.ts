import { cases, images, totpSecrets, users } from "@fieldcase/db";
import { isNotNull } from "drizzle-orm";
import type { Services } from "../services.ts";

/** What an operator can tell a backup by. `authenticators` need the secret key. */
export type Contents = { users: number; cases: number; images: number; authenticators: number };

export async function countContents({ db }: Services): Promise<Contents> {
  return {
    users: await db.$count(users),
    cases: await db.$count(cases),
    images: await db.$count(images, isNotNull(images.uploadedAt)),
    authenticators: await db.$count(totpSecrets, isNotNull(totpSecrets.confirmedAt)),
  };
}
