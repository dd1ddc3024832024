import { cases, type Database, revisions } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { expectAnswer } from "../load/answer.ts";
import { cycle, inTurn } from "../load/in-turn.ts";
import { type Contestant, connections } from "../load/turn.ts";
import type { Phone } from "../seed/team.ts";
import { withIdempotencyKey } from "./fieldcase.ts";

/** Edits the seeded drafts one after the other, each from a phone of its owner. */
export async function uploadDrafts(
  db: Database,
  phonesOf: Map<string, Phone[]>,
): Promise<Pick<Contestant, "step" | "verify">> {
  const isPond = eq(cases.configuration, "ponds");
  const drafts = await db
    .select({ id: cases.id, ownerId: cases.ownerId, revision: cases.revision, data: cases.data })
    .from(cases)
    .where(and(isPond, eq(cases.status, "draft")))
    .orderBy(cases.id);
  const lanes = Array.from({ length: connections }, (_, lane) =>
    cycle(drafts.filter((_, at) => at % connections === lane)),
  );
  let answered = 0;
  return {
    async step(connection, lane) {
      const draft = inTurn(lanes, lane)();
      const baseRevision = draft.revision++;
      const data = { ...draft.data, depth: 10 + baseRevision };
      const answer = await connection.send({
        method: "POST",
        path: `/api/v1/cases/ponds/${draft.id}`,
        headers: withIdempotencyKey(inTurn(phonesOf.get(draft.ownerId) ?? [], answered)),
        body: [Buffer.from(JSON.stringify({ baseRevision, data }))],
      });
      expectAnswer(answer, 200, '"outcome":"updated"');
      answered++;
    },
    async verify() {
      const updates = db
        .select({ revision: revisions.revision })
        .from(revisions)
        .innerJoin(cases, eq(cases.id, revisions.caseId))
        .where(and(isPond, eq(revisions.outcome, "updated")));
      const stored = await db.$count(updates.as("updates"));
      if (stored !== answered) {
        throw new Error(`${answered} uploads were answered, but ${stored} are stored.`);
      }
    },
  };
}
