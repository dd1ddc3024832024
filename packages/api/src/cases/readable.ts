import { hasRole, type Person } from "@fieldcase/core";
import { casePeople, cases, configurations } from "@fieldcase/db";
import { type SQL, sql } from "drizzle-orm";

/** Core's rule for reading, as a condition on `cases`. Undefined where every case passes. */
export function readableBy(person: Person): SQL | undefined {
  if (hasRole(person, "reviewer")) return undefined;
  return sql`(${cases.id} in (
      select ${casePeople.caseId} from ${casePeople}
      where ${casePeople.userId} = ${person.id} and ${casePeople.removedAt} is null)
    or ${cases.configuration} in (
      select ${configurations.code} from ${configurations}
      where ${configurations.visibility} = 'team'))`;
}
