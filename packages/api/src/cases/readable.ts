import { hasRole, type Person } from "@fieldcase/core";
import { casePeople, cases, configurations } from "@fieldcase/db";
import { eq, inArray, type SQL, sql } from "drizzle-orm";
import type { Services } from "../services.ts";

/** Core's rule for reading, as a condition on `cases`. Undefined where every case passes. */
export function readableBy(person: Person): SQL | undefined {
  if (hasRole(person, "reviewer")) return undefined;
  return sql`(${isOnCase(person)}
    or ${cases.configuration} in (
      select ${configurations.code} from ${configurations}
      where ${configurations.visibility} = 'team'))`;
}

/** The same rule as alternatives: each can use an index, which their `or` cannot. */
export async function readableParts(
  { db }: Services,
  person: Person,
): Promise<(SQL | undefined)[]> {
  if (hasRole(person, "reviewer")) return [undefined];
  const open = await db
    .select({ code: configurations.code })
    .from(configurations)
    .where(eq(configurations.visibility, "team"));
  const codes = open.map(({ code }) => code);
  return [isOnCase(person), ...(codes.length > 0 ? [inArray(cases.configuration, codes)] : [])];
}

function isOnCase(person: Person): SQL {
  return sql`${cases.id} in (
    select ${casePeople.caseId} from ${casePeople}
    where ${casePeople.userId} = ${person.id} and ${casePeople.removedAt} is null)`;
}
