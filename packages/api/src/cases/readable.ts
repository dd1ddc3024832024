import { hasRole, type Person } from "@fieldcase/core";
import { casePeople, cases, configurations } from "@fieldcase/db";
import { inArray, type Placeholder, type SQL, sql } from "drizzle-orm";
import { preparedSql } from "../database/prepared.ts";
import { theRow } from "../database/the-row.ts";
import type { Services } from "../services.ts";

const teamConfigurations = sql`select ${configurations.code} from ${configurations}
  where ${configurations.visibility} = 'team'`;

/** Core's rule for reading, as a condition on `cases`. Undefined where every case passes. */
export function readableBy(person: Person): SQL | undefined {
  if (hasRole(person, "reviewer")) return undefined;
  return sql`(${cases.id} in (${casesOf(person)}) or ${cases.configuration} in (${teamConfigurations}))`;
}

/** Up to here, sorting all of somebody's cases is quicker than picking them out of everybody's. */
const fewCases = 5000;

const readReach = preparedSql(sql`select
  not exists (${casesOf({ id: sql.placeholder("id") })} offset ${sql.raw(String(fewCases))}),
  to_json(array(${teamConfigurations}))`);

/** The same rule as alternatives: each can use an index, which their `or` cannot. */
export async function readableParts(
  { db }: Services,
  person: Person,
): Promise<(SQL | undefined)[]> {
  if (hasRole(person, "reviewer")) return [undefined];
  const own = casesOf(person);
  const [few, open] = theRow(await readReach(db, { id: person.id })) as [boolean, string[]];
  return [
    few ? sql`${cases.id} = any(array(${own}))` : sql`${cases.id} in (${own})`,
    ...(open.length > 0 ? [inArray(cases.configuration, open)] : []),
  ];
}

function casesOf(person: { id: string | Placeholder }): SQL {
  return sql`select ${casePeople.caseId} from ${casePeople}
    where ${casePeople.userId} = ${person.id} and ${casePeople.removedAt} is null`;
}
