import { users } from "@fieldcase/db";
import { inArray } from "drizzle-orm";
import pLimit from "p-limit";
import { z } from "zod";
import type { UserContext } from "../../callers/caller.ts";
import { transact } from "../../database/transact.ts";
import type { Services } from "../../services.ts";
import { type Invited, recordInvitation } from "../invitations.ts";
import { queueAsAdmin } from "../last-admin.ts";
import { type UserView, userColumns } from "../schemas.ts";
import { deliver, type SentLink } from "../send-link.ts";
import { type ListedPerson, readUserFile } from "./read-user-file.ts";

export const userFileInput = z.object({ base64: z.base64(), dryRun: z.boolean().default(false) });

export type ImportedUsers = {
  /** Invited, unless it is a dry run. */
  added: ListedPerson[];
  /** With the name and role that they have, whatever the file says. */
  existing: ListedPerson[];
  invitations: SentLink[];
  notes: string[];
};

/** Invites everybody in the file who has no account, or nobody. */
export async function importUsers(
  ctx: UserContext,
  { base64, dryRun, mail }: z.infer<typeof userFileInput> & { mail: boolean },
): Promise<ImportedUsers> {
  const { people, notes } = readUserFile(Buffer.from(base64, "base64"));
  if (dryRun) return { ...(await sortOut(ctx, people)), invitations: [], notes };

  const { invited, ...sorted } = await transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    const { added, existing } = await sortOut(tx, people);
    const invited: Invited[] = [];
    for (const { email, name, role } of added) {
      invited.push(await recordInvitation(tx, { email, name, role }));
    }
    return { added, existing, invited };
  });
  return { ...sorted, invitations: await deliverAll(ctx, invited, mail), notes };
}

async function sortOut({ db }: Services, people: ListedPerson[]) {
  const emails = people.map(({ email }) => email);
  const rows = await db.select(userColumns).from(users).where(inArray(users.email, emails));
  const known = new Map<string, UserView>(rows.map((user) => [user.email, user]));
  return {
    added: people.filter(({ email }) => !known.has(email)),
    existing: people.flatMap(({ line, email }) => {
      const user = known.get(email);
      return user ? [{ line, email, name: user.name, role: user.role }] : [];
    }),
  };
}

const mailsAtOnce = 4;
/** A silent SMTP server costs ten seconds a mail, so the admin gets the remaining links instead. */
const mostFailuresInARow = 8;

function deliverAll(services: Services, invited: Invited[], mail: boolean): Promise<SentLink[]> {
  let failures = 0;
  return pLimit(mailsAtOnce).map(invited, async (one): Promise<SentLink> => {
    const hasGivenUp = failures >= mostFailuresInARow;
    const sent = await deliver(services, { ...one, kind: "invitation", mail: mail && !hasGivenUp });
    if (hasGivenUp) return { ...sent, mail: "failed" };
    failures = sent.mail === "failed" ? failures + 1 : 0;
    return sent;
  });
}
