import { hasRole } from "@fieldcase/core";
import { cases, configurations, users } from "@fieldcase/db";
import { and, eq, inArray, isNotNull, lte, or, type SQL, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { prepared } from "../database/prepared.ts";
import { theRow } from "../database/the-row.ts";
import { fingerprintOf } from "../idempotency/fingerprint.ts";

/** What a user reads wholesale, by their role or by a configuration's visibility. */
export type Scope = {
  /**
   * A new role or visibility touches no case, so it cannot show in a window. It changes this, and
   * the device is led through the feed from the beginning.
   */
  stamp: string;
  everything: boolean;
  /** The cases that every member reads. */
  team?: SQL;
  /** The cases that the user read wholesale once, and may still hold. */
  former?: SQL;
};

const readUser = prepared((db) =>
  db
    .select({ reviewerUntil: users.reviewerUntil })
    .from(users)
    .where(eq(users.id, sql.placeholder("id"))),
);

const readTeamForms = prepared((db) =>
  db
    .select()
    .from(configurations)
    .where(or(eq(configurations.visibility, "team"), isNotNull(configurations.teamChangedAt)))
    .orderBy(configurations.code),
);

export async function loadScope({ db, user }: UserContext): Promise<Scope> {
  if (hasRole(user, "reviewer")) return { stamp: fingerprintOf([user.id]), everything: true };

  const [rows, forms] = await Promise.all([readUser(db, user), readTeamForms(db)]);
  const { reviewerUntil } = theRow(rows);
  const open = forms.filter(({ visibility }) => visibility === "team").map(({ code }) => code);
  const changed = forms.flatMap(({ code, teamChangedAt: at }) =>
    at ? [{ code, at, isOpen: open.includes(code) }] : [],
  );
  const closed = changed
    .filter(({ isOpen }) => !isOpen)
    .map(({ code, at }) => and(eq(cases.configuration, code), lte(cases.createdAt, at)));
  return {
    stamp: fingerprintOf(JSON.stringify([user.id, reviewerUntil, changed])),
    everything: false,
    team: open.length > 0 ? inArray(cases.configuration, open) : undefined,
    former: or(...closed, reviewerUntil ? lte(cases.createdAt, reviewerUntil) : undefined),
  };
}
