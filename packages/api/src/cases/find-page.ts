import { cases, caseTerms } from "@fieldcase/db";
import { and, type SQL, sql } from "drizzle-orm";
import { cutPage } from "../database/paging.ts";
import { allMatches } from "../search/match-words.ts";
import type { Services } from "../services.ts";
import type { CaseOrder } from "./case-order.ts";

export type PageQuery = {
  filter: SQL | undefined;
  /** Who may read, as one condition on `cases`. */
  readable: SQL | undefined;
  /** The same as alternatives, each of which gets a plan of its own. */
  anyOf: (SQL | undefined)[];
  /** A condition on `case_terms`. */
  match: SQL | undefined;
  order: CaseOrder;
  limit: number;
};

type Found = { id: string; position: unknown[] };

/** The ids on one page of a list. */
export async function findPage(
  services: Services,
  query: PageQuery,
): Promise<{ ids: string[]; cursor: string | null }> {
  const { match, order, limit } = query;
  // One more than the page holds, to learn whether another follows.
  const wanted = { ...query, limit: limit + 1 };
  const found = await (match ? search(services, wanted, match) : first(services, wanted));
  const { rows, cursor } = cutPage(found, limit, ({ position }) => order.labelled(position));
  return { ids: rows.map(({ id }) => id), cursor };
}

/**
 * Common words are found soonest by walking down the list, and rare ones by sorting all that the
 * index has. Nobody knows beforehand which they are, so both are tried, with a growing effort.
 */
async function search(services: Services, query: PageQuery, match: SQL): Promise<Found[]> {
  let foundBefore = 0;
  for (let effort = 4 * Math.max(query.limit, 100); ; effort *= 8) {
    const walked = await walk(services, query, match, effort);
    if (walked.isComplete) return walked.found;
    const found = walked.found.length;
    const expected = found + 7 * (found - foundBefore);
    foundBefore = found;
    // At the rate of its latest stretch, the next walk fills the page.
    if (expected > 1.5 * query.limit) continue;
    const ids = await allMatches(services, match, 8 * effort);
    if (!ids) continue;
    const among = sql`${cases.id} = any(${ids})`;
    return first(services, { ...query, anyOf: [and(among, query.readable)] });
  }
}

function inOrder({ filter, anyOf, order, limit }: PageQuery): SQL {
  const parts = anyOf.map(
    (where) => sql`(select ${cases.id}, ${order.columns} from ${cases}
      where ${and(where, filter, order.after) ?? sql`true`} order by ${order.by} limit ${limit})`,
  );
  return sql`select * from (${sql.join(parts, sql` union `)}) parts
    order by ${order.by} limit ${limit}`;
}

async function first({ db }: Services, query: PageQuery): Promise<Found[]> {
  const { position, by } = query.order;
  return db.execute<Found>(
    sql`select id, ${position} as position from (${inOrder(query)}) listed order by ${by}`,
  );
}

/** Complete if `steps` cases filled the page or ended the list. */
async function walk({ db }: Services, query: PageQuery, match: SQL, steps: number) {
  const { position, by } = query.order;
  const rows = await db.execute<Found & { beyond: boolean }>(sql`
    select id, ${position} as position, beyond from (
      select *, row_number() over (order by ${by}) > ${steps} as beyond
      from (${inOrder({ ...query, limit: steps + 1 })}) listed) walked
    where beyond or (select ${match} from ${caseTerms} where ${caseTerms.caseId} = walked.id)
    order by ${by} limit ${query.limit}`);
  return { found: rows.filter(({ beyond }) => !beyond), isComplete: !rows.at(-1)?.beyond };
}
