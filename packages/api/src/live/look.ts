import { browserSessions, users } from "@fieldcase/db";
import { and, eq, gt, inArray } from "drizzle-orm";
import { readConsistently } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { userColumns } from "../users/schemas.ts";
import { readChangedCases, readStanding, type Standing } from "./changed-cases.ts";
import { type Marks, readMarks } from "./marks.ts";
import type { CaseNames } from "./news.ts";

export type Findings = {
  standing: Standing;
  /** Lacks a session that has ended. */
  bySession: Map<string, { marks: Marks; cases: CaseNames[] }>;
};

/**
 * Reads sessions and changes at one moment, so a session hears of nothing that was committed after
 * its end, and always by the role that its user had then. It extends no session.
 */
export function look(
  services: Pick<Services, "db" | "clock">,
  sessionIds: string[],
  before: Standing | undefined,
): Promise<Findings> {
  return readConsistently(services, async ({ db, clock }) => {
    const now = clock.now();
    const sessions = await db
      .select({ id: browserSessions.id, user: userColumns })
      .from(browserSessions)
      .innerJoin(users, eq(users.id, browserSessions.userId))
      .where(and(inArray(browserSessions.id, sessionIds), gt(browserSessions.expiresAt, now)));
    const people = sessions.map(({ user }) => user);
    const standing = await readStanding(db, now);
    const marksOf = await readMarks(db, people, now);
    const casesOf = await readChangedCases(db, people, before ?? standing, standing);
    const found = sessions.map(
      ({ id, user }) => [id, { marks: marksOf(user), cases: casesOf(user) }] as const,
    );
    return { standing, bySession: new Map(found) };
  });
}
