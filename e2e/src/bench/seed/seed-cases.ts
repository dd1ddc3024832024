import { randomUUID } from "node:crypto";
import { sortName } from "@fieldcase/core";
import type { Database } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { interruption } from "../interruption.ts";
import { chance, prose, word } from "../sample/words.ts";

/** Every note holds "water". */
function pond(number: number) {
  return {
    name: `${word(Math.floor(chance(number, 40) * 4000))} pond`,
    notes: { en: `Water ${prose(number, 30)}` },
    place: { lat: chance(number, 41) * 40 - 25, lon: chance(number, 42) * 25 + 14 },
    depth: Math.round(chance(number, 43) * 50) / 10,
    source: number % 2 ? "src_1" : "src_2",
  };
}

/** Of twenty cases, one is submitted, four are drafts and the rest are active. */
function caseRow(number: number, owners: string[], start: number) {
  const data = pond(number);
  const code = `ponds_${number}`;
  const draw = chance(number, 44) * 20;
  const [status, revision] = draw < 1 ? ["submitted", 2] : draw < 5 ? ["draft", 1] : ["active", 3];
  const created = start + number * 60_000;
  const updated = new Date(created + chance(number, 45) * 30 * 86_400_000);
  return {
    id: randomUUID(),
    code,
    configuration: "ponds",
    edition: "2026",
    owner_id: owners[number % owners.length],
    version: 1,
    status,
    revision,
    edited_revision: 1,
    name: data.name,
    sort_name: sortName(data.name, code),
    data,
    size: JSON.stringify(data).length,
    created_at: new Date(created),
    updated_at: updated,
    ...(status !== "draft" && { submitted_at: updated }),
    ...(status === "active" && { active_revision: revision, active_name: data.name }),
  };
}

/** Adds made-up ponds of half a kilobyte, by SQL, until there are `total`. Owners take turns. */
export async function seedCases(db: Database, owners: string[], total: number): Promise<void> {
  const [form] = await db.execute<{ last: number }>(
    sql`select last_case_number as last from configurations where code = 'ponds'`,
  );
  if (!form) throw new Error("Import stage/ponds.configuration.json first.");
  const start = Date.UTC(2024, 0, 1);
  for (let last = form.last; last < total; last += 2000) {
    interruption.throwIfAborted();
    const length = Math.min(2000, total - last);
    const rows = Array.from({ length }, (_, at) => caseRow(last + at + 1, owners, start));
    await db.execute(sql`
      with added as (
        insert into cases select row.* from json_array_elements(${JSON.stringify(rows)}::text::json) one,
          json_populate_record(json_populate_record(null::cases,
            json_build_object('changed_in', pg_current_xact_id())), one) row
        returning *),
      people as (insert into case_people (case_id, user_id) select id, owner_id from added),
      numbered as (update configurations set last_case_number = ${last + length} where code = 'ponds')
      insert into revisions (case_id, revision, version, status, edition, outcome, user_id, paths, created_at)
      select id, step, 1, (array['draft', 'submitted', 'active'])[step], edition,
        (array['created', 'submitted', 'published'])[step], owner_id, '[]', updated_at
      from added, generate_series(1, revision) step`);
  }
  await db.execute(sql`update editions set in_use = true where configuration = 'ponds'`);
}
