import type { Configuration, Policies } from "@fieldcase/core";
import { configurations, editions, feedEpoch } from "@fieldcase/db";
import { and, eq, sql } from "drizzle-orm";
import { prepared } from "../database/prepared.ts";
import { Problem } from "../errors/problem.ts";
import type { Numbering } from "../revisions/numbering.ts";
import type { Services } from "../services.ts";

/** A configuration with all its editions, as one moment of the database has it. */
export type Questionnaire = {
  code: string;
  stamp: string;
  policies: Policies;
  teamChangedAt: Date | null;
  /** Oldest first. */
  editions: Configuration[];
  newest: Configuration;
  editionsInUse: Set<string>;
  /** Where its cases' numbers go on. Only a restore changes that, and it renews every stamp. */
  numbering: Numbering;
};

const readStamp = prepared((db) =>
  db
    .select({ stamp: configurations.stamp })
    .from(configurations)
    .where(eq(configurations.code, sql.placeholder("code"))),
);

/** A caller that has read the `stamp` along with a case passes it, and saves a query. */
export async function loadQuestionnaire(
  services: Services,
  code: string,
  stamp?: string,
): Promise<Questionnaire> {
  const questionnaire = await findQuestionnaire(services, code, stamp);
  if (questionnaire) return questionnaire;
  throw new Problem(
    "not_found",
    `There is no configuration "${code}". GET /api/v1/configurations lists those that there are.`,
  );
}

export async function findQuestionnaire(
  { db, questionnaires }: Services,
  code: string,
  stamp?: string,
): Promise<Questionnaire | undefined> {
  const byCode = eq(configurations.code, code);
  const cached = questionnaires.get(code);
  if (cached) {
    const current = stamp ?? (await readStamp(db, { code }))[0]?.stamp;
    if (cached.stamp === current) return cached;
  }
  const rows = await db
    .select({ configuration: configurations, edition: editions, numbering: feedEpoch })
    .from(configurations)
    .crossJoin(feedEpoch)
    .innerJoin(editions, eq(editions.configuration, configurations.code))
    .where(byCode)
    .orderBy(editions.position);
  const last = rows.at(-1);
  if (!last) return undefined;
  const { merge, uploadsWhileLocked, visibility } = last.configuration;
  const questionnaire = {
    code,
    stamp: last.configuration.stamp,
    policies: { merge, uploadsWhileLocked, visibility },
    teamChangedAt: last.configuration.teamChangedAt,
    editions: rows.map(({ edition }) => edition.definition),
    newest: last.edition.definition,
    editionsInUse: new Set(rows.flatMap(({ edition }) => (edition.inUse ? [edition.edition] : []))),
    numbering: last.numbering,
  };
  questionnaires.set(code, questionnaire);
  return questionnaire;
}

/** An edition that a URL names is `not_found`; one that a body names is `invalid_request`. */
export function editionOf(
  { code, editions: known }: Questionnaire,
  edition: string,
  ifMissing: "not_found" | "invalid_request" = "invalid_request",
): Configuration {
  const found = known.find((candidate) => candidate.edition === edition);
  if (found) return found;
  const names = known.map((candidate) => candidate.edition).join(", ");
  throw new Problem(ifMissing, `"${code}" has no edition "${edition}". It has: ${names}.`);
}

/** Called before answers are first stored under an edition, which freezes it. */
export async function markInUse(
  tx: Services,
  questionnaire: Questionnaire,
  edition: string,
): Promise<void> {
  if (questionnaire.editionsInUse.has(edition)) return;
  const { code } = questionnaire;
  const byCode = eq(configurations.code, code);
  // An import holds this row, so from here on the edition is as this transaction sees it.
  await tx.db.select().from(configurations).where(byCode).for("no key update");
  const fresh = await loadQuestionnaire(tx, code);
  const [validated, stored] = [questionnaire, fresh].map((one) => editionOf(one, edition));
  if (JSON.stringify(validated) !== JSON.stringify(stored)) {
    throw new Problem("unavailable", "This edition was just replaced. Send the request again.", {
      retryAfter: 1,
    });
  }
  if (fresh.editionsInUse.has(edition)) return;
  await tx.db
    .update(editions)
    .set({ inUse: true })
    .where(and(eq(editions.configuration, code), eq(editions.edition, edition)));
  await tx.db.update(configurations).set({ stamp: crypto.randomUUID() }).where(byCode);
}
