import { wantedTerms } from "@fieldcase/core";
import { caseTerms } from "@fieldcase/db";
import { type SQL, sql } from "drizzle-orm";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";

/** A condition on `case_terms`. Undefined where no words were typed. */
export function matchWords(typed: string | undefined): SQL | undefined {
  const wanted = wantedTerms(typed ?? "");
  if (wanted.length === 0) return undefined;
  const exactly = matching(wanted);
  if (!wanted.some(({ asCode }) => asCode)) return exactly;
  // All cases of a configuration share their code's stem, so the index is asked for the number alone.
  const loosely = wanted.map(({ prefix, asCode }) => ({ prefix, asCode: asCode?.slice(1) }));
  return sql`(${matching(loosely)} and (${exactly}) is true)`;
}

function matching(wanted: { prefix: string; asCode?: string[] | undefined }[]): SQL {
  const parts = wanted.map(({ prefix, asCode }) =>
    asCode ? `(${begins(prefix)} | ${asCode.map(begins).join(" & ")})` : begins(prefix),
  );
  return sql`${caseTerms.terms} @@ ${parts.join(" & ")}::tsquery`;
}

/** Between quotes, only a quote and a backslash mean anything to `tsquery`. */
function begins(prefix: string): string {
  return `'${prefix.replace(/['\\]/g, "$&$&")}':*`;
}

/** An array of all cases that match, whoever may read them; undefined if there are over `most`. */
export function allMatches(services: Services, match: SQL, most: number): Promise<SQL | undefined> {
  return transact(services, async ({ db }) => {
    // The planner takes a rare word for a common one, and would hope to find it soon by reading on.
    await db.execute(sql`set local enable_seqscan = off`);
    const [found] = await db.execute<{ ids: string | null }>(sql`
      select array_agg(case_id)::text as ids from (
        select ${caseTerms.caseId} from ${caseTerms} where ${match} limit ${most + 1}) matches
      having count(*) <= ${most}`);
    // Hidden from the planner in a subquery, or a long list would tempt it to walk the cases.
    return found && sql`(select ${found.ids ?? "{}"}::uuid[])::uuid[]`;
  });
}
