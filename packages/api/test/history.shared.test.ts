import { valueAt } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { readSharedJson } from "./harness/shared-data.ts";

function englishTexts(value, path = "") {
  if (value === null || typeof value !== "object") return [];
  if (typeof value.en === "string") return [path];
  return Object.entries(value).flatMap(([key, child]) => englishTexts(child, `${path}/${key}`));
}

test("1,000 one-answer edits of a real case cost under 1 KB each, and all read back", async ({
  annotate,
}) => {
  const server = await startServer({
    configurations: [readSharedJson("wocat/technologies.configuration.json")],
  });
  const phone = await server.phone();
  const original = readSharedJson("wocat/contour-trench-bund.case.json");
  const paths = englishTexts(original);
  const known = await phone.create("technologies", original);
  const written = [original];
  for (let revision = 1; revision < 1_000; revision++) {
    const data = structuredClone(written.at(-1));
    const path = paths[revision % paths.length];
    valueAt(data, path).en = `${revision}: ${valueAt(original, path).en}`;
    expect((await phone.upload({ ...known, revision }, data)).body.outcome).toBe("updated");
    written.push(data);
  }

  const [{ bytes }] = await server.db.execute(
    sql`select pg_total_relation_size('revisions')::int as bytes`,
  );
  await annotate(`${Math.round(bytes / 1_000)} bytes of history an edit, with indexes`);
  expect(bytes / 1_000).toBeLessThan(1_024);
  for (const [at, data] of written.entries()) {
    expect(JSON.stringify((await phone.read(known, `/revisions/${at + 1}`)).data)).toBe(
      JSON.stringify(data),
    );
  }
}, 600_000);
