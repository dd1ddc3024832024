import {
  type CaseStatus,
  compareEditions,
  type EditionComparison,
  type Field,
  type Label,
  type Policies,
} from "@fieldcase/core";
import { cases, configurations, editions } from "@fieldcase/db";
import { and, count, eq, isNull } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { readableBy } from "../cases/readable.ts";
import type { Services } from "../services.ts";
import { editionOf, loadQuestionnaire } from "./questionnaire.ts";

type EditionFacts = {
  edition: string;
  importedAt: string;
  inUse: boolean;
  /** Null where it takes any answers. */
  questions: number | null;
  cases: number;
};

type Description = {
  code: string;
  title: Label;
  languages: string[];
  policies: Policies;
  /** Oldest first. */
  editions: EditionFacts[];
  cases: Record<CaseStatus, number>;
};

/** One configuration or all, counting the cases outside the trash that the caller may read. */
export async function describeConfigurations(
  ctx: UserContext,
  { code }: { code?: string },
): Promise<{ configurations: Description[] }> {
  const { db } = ctx;
  const named = code
    ? [{ code }]
    : await db.select().from(configurations).orderBy(configurations.code);
  const all = await Promise.all(named.map((row) => loadQuestionnaire(ctx, row.code)));
  const imports = await db
    .select({ code: editions.configuration, edition: editions.edition, at: editions.importedAt })
    .from(editions);
  const counts = await db
    .select({ code: cases.configuration, edition: cases.edition, status: cases.status, n: count() })
    .from(cases)
    .where(
      and(
        code ? eq(cases.configuration, code) : undefined,
        isNull(cases.deletedAt),
        readableBy(ctx.user),
      ),
    )
    .groupBy(cases.configuration, cases.edition, cases.status);

  const described = all.map((one): Description => {
    const total = (key: "status" | "edition", value: string): number =>
      counts.reduce(
        (sum, row) => (row.code === one.code && row[key] === value ? sum + row.n : sum),
        0,
      );
    return {
      code: one.code,
      title: one.newest.title,
      languages: one.newest.languages ?? [],
      policies: one.policies,
      editions: one.editions.flatMap(({ edition, fields }) =>
        imports
          .filter((row) => row.code === one.code && row.edition === edition)
          .map(({ at }) => ({
            edition,
            importedAt: at.toISOString(),
            inUse: one.editionsInUse.has(edition),
            questions: fields ? countQuestions(fields) : null,
            cases: total("edition", edition),
          })),
      ),
      cases: {
        draft: total("status", "draft"),
        submitted: total("status", "submitted"),
        active: total("status", "active"),
      },
    };
  });
  return { configurations: described };
}

function countQuestions(fields: Field[]): number {
  return fields.reduce(
    (sum, field) => sum + ("fields" in field ? countQuestions(field.fields) : 1),
    0,
  );
}

/** From the older of the two to the newer, whichever is named first. */
export async function compareTwoEditions(
  services: Services,
  input: { code: string; from: string; to: string },
): Promise<EditionComparison & { from: string; to: string }> {
  const questionnaire = await loadQuestionnaire(services, input.code);
  const rankOf = (edition: string): number =>
    questionnaire.editions.indexOf(editionOf(questionnaire, edition, "not_found"));
  const inOrder = rankOf(input.from) <= rankOf(input.to);
  const [from, to] = inOrder ? [input.from, input.to] : [input.to, input.from];
  const chain = questionnaire.editions.slice(rankOf(from), rankOf(to) + 1);
  return { from, to, ...compareEditions(chain) };
}
