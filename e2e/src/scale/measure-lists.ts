import { loadavg } from "node:os";
import { join } from "node:path";
import { connectDatabase, openEmbeddedPostgres, users } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import { type Phone, signInPhone } from "../stage/phone.ts";
import { startServer } from "../stage/server.ts";
import { addApp, addUser } from "../stage/team.ts";
import { seedCases, word } from "./seed-cases.ts";

// Prints how long a page of 100 cases takes over HTTP, as the cases grow tenfold. Build first.
const sizes = [10_000, 100_000];
const repeats = 100;

const queries = {
  list: "",
  "status=submitted": "status=submitted",
  "sort=name": "sort=name",
  "sort=code": "sort=code&order=desc",
  "a word in every case": "q=water",
  "a word in 9% of cases": `q=${word(30)}`,
  "a word in 1% of cases": `q=${word(270)}`,
  "a rare word": `q=${word(20_000)}`,
  "a rare and a common word": `q=water+${word(20_000)}`,
  "a code": "q=ponds_9876",
};

async function percentiles(phone: Phone, query: string): Promise<string> {
  const times: number[] = [];
  for (let run = 0; run < repeats; run++) {
    const start = performance.now();
    const { status } = await phone.call("GET", `/cases/ponds?${query}`);
    if (status !== 200) throw new Error(`${query} answered ${status}`);
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  return [0.5, 0.95].map((share) => times[repeats * share - 1]?.toFixed(0)).join(" / ");
}

await using opened = new AsyncDisposableStack();
const server = opened.adopt(await startServer(), ({ stop }) => stop());
const postgres = opened.adopt(await openEmbeddedPostgres(server.dataDir), ({ close }) => close());
const { db } = opened.adopt(connectDatabase(postgres.url), ({ close }) => close());

const form = join(import.meta.dirname, "../stage/ponds.configuration.json");
await server.command(["configuration", "import", form]);
const app = { url: server.url, appToken: await addApp(server, "Benchmark") };
const phones = {
  reviewer: await signInPhone(app, await addUser(server, "Reviewer", "reviewer"), "Laptop"),
  member: await signInPhone(app, await addUser(server, "Member", "member"), "Phone"),
};
await db.execute(sql`insert into users select (json_populate_record(users, json_build_object(
  'id', gen_random_uuid(), 'email', n || email))).* from users, generate_series(1, 49) n
  where role = 'member'`);
const owners = await db.select({ id: users.id }).from(users).where(eq(users.role, "member"));

const table: Record<string, Record<string, string>> = {};
for (const size of sizes) {
  await seedCases(
    db,
    owners.map(({ id }) => id),
    size,
  );
  const start = performance.now();
  // A search answers 503 until the index has caught up.
  while ((await phones.reviewer.call("GET", "/cases/ponds?q=water")).status === 503);
  const seconds = Math.round((performance.now() - start) / 1000);
  await db.execute(sql`vacuum analyze`);
  for (const [role, phone] of Object.entries(phones)) {
    for (const [name, query] of Object.entries(queries)) {
      table[name] = { ...table[name], [`${role} ${size}`]: await percentiles(phone, query) };
    }
  }
  console.log(`${size} cases: indexed in ${seconds} s; load average ${loadavg()[0]?.toFixed(1)}`);
}
console.log("Median / 95th percentile, in milliseconds:");
console.table(table);
