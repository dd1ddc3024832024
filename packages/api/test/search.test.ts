import { caseTerms } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { keepIndexing } from "../src/index.ts";
import { bridges, casePath, startServer, succeeded, twoDevicesWithCase } from "./harness/index.ts";
import { listedNames } from "./harness/lists.ts";

const search = (client, q, more = {}) => listedNames(client, { q, ...more });

/** Copies a case by SQL, as "Copy 1" and on, each a second newer. Every `nth` is a ford. */
async function multiply(server, original, copies, nth) {
  await server.db.execute(sql`
    with copied as (
      insert into cases select (json_populate_record(cases, json_build_object(
        'id', gen_random_uuid(), 'code', 'bridges_' || 100 + n, 'name', 'Copy ' || n,
        'updated_at', updated_at + n * interval '1s', 'changed_in', pg_current_xact_id(),
        'data', json_build_object('remarks', case n % ${nth} when 0 then 'ford' else 'plank' end)))).*
      from cases, generate_series(1, ${copies}::int) n where id = ${original.id} returning id, owner_id)
    insert into case_people (case_id, user_id) select * from copied`);
}

test("a case is found by its answers in every language and the labels of its choices", async () => {
  const options = [
    { value: "k1", label: { en: "Suspension", es: "Colgante" } },
    { value: "k2", label: "Arch" },
  ];
  const fields = [...bridges.fields, { key: "kind", type: "choice", options }];
  const data = {
    name: "Mill bridge",
    kind: "k1",
    sign: { en: "Danger", es: "Precaución", ja: "この橋は危険です" },
    traffic: ["cattle"],
    faults: [{ part: "Hand-rail", seen: "2031-01-05" }],
  };
  const { phone } = await twoDevicesWithCase(data, { fields, languages: ["en", "es", "ja"] });
  await phone.create("bridges", { name: "Other", remarks: "Danger" });

  const words = ["PRECAUCION", "colg", "rail danger ill", "危険", "cattle", "2031-01", "dges_1"];
  for (const q of words) expect(await search(phone, q), q).toEqual(["Mill bridge"]);
  for (const q of ["arch", "k1", "danger nothing", "faults"]) {
    expect(await search(phone, q), q).toEqual([]);
  }
  expect(await search(phone, "  ")).toHaveLength(2);
});

test("what is typed is text, never a query", async () => {
  const odd = String.raw`a'b\c|d&e:*f!`;
  const { phone } = await twoDevicesWithCase({ name: "Odd", remarks: `${odd} <script>` });
  await phone.create("bridges", { name: "Plain" });
  for (const q of [odd, "<script>"]) expect(await search(phone, q), q).toEqual(["Odd"]);
  for (const q of ["odd | plain", "%", "\\\\", "''", "*", "') or true --", "p_ain"]) {
    expect(await search(phone, q), q).toEqual([]);
  }
});

test("an edit is found at once on every server, and what it removed is not", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase({ name: "Mill", remarks: "rusty" });
  const elsewhere = phone.clone(await server.startPeer());
  expect(await search(elsewhere, "rusty")).toEqual(["Mill"]);
  succeeded(await phone.patch(bridge, { remarks: "painted" }));
  const found = await Promise.all([phone, elsewhere, phone].map((one) => search(one, "painted")));
  expect(found).toEqual([["Mill"], ["Mill"], ["Mill"]]);
  expect(await search(phone, "rusty")).toEqual([]);
});

test("a write that commits after a later one is found, and holds no search up", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.db.transaction(async (slow) => {
    await slow.execute(sql`update cases set data = '{"remarks": "late"}', edited_revision = 2,
      changed_in = pg_current_xact_id() where id = ${bridge.id}`);
    await phone.create("bridges", { name: "Quick" });
    expect(await search(phone, "quick")).toEqual(["Quick"]);
  });
  expect(await search(phone, "late")).toEqual(["Mill bridge"]);
});

test("a search shows only what the caller may read just then", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const other = await server.phone();
  const person = casePath(bridge, `/people/${other.user.id}`);
  expect(await search(reviewer, "mill")).toEqual(["Mill bridge"]);
  expect(await search(other, "mill")).toEqual([]);
  succeeded(await phone.put(person));
  expect(await search(other, "mill")).toEqual(["Mill bridge"]);
  succeeded(await phone.delete(person));
  expect(await search(other, "mill")).toEqual([]);

  await server.import({ ...bridges, edition: "2", visibility: "team" });
  for (const one of [phone, other]) expect(await search(one, "mill")).toEqual(["Mill bridge"]);
  await phone.delete(casePath(bridge));
  expect(await search(phone, "mill")).toEqual([]);
  expect(await search(phone, "mill", { deleted: true })).toEqual(["Mill bridge"]);
});

test("huge answers, NUL and unpaired surrogates keep no case from being found", async () => {
  const server = await startServer({ configurations: [{ ...bridges, fields: undefined }] });
  const phone = await server.phone();
  const words = Array.from({ length: 200_000 }, (_, n) => `w${n}`).join(" ");
  await phone.create("bridges", { name: "Wordy", words, last: "afterthought" });
  await phone.create("bridges", { name: "Long", word: "x".repeat(1_900_000) });
  await phone.create("bridges", { name: "Odd", text: "nul\0l \ud800 half", lat: 5e-324, lon: 0 });
  expect(await search(phone, "afterthought w777")).toEqual(["Wordy"]);
  expect(await search(phone, "x".repeat(200))).toEqual(["Long"]);
  expect(await search(phone, "half null")).toEqual(["Odd"]);
  const view = { visible: "-1,-1,1,1", zoom: 5 };
  expect((await phone.query("map.clusters", view)).data.clusters).toHaveLength(1);
});

test("rare and common words page alike through more cases than one attempt looks at", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await multiply(server, bridge, 1500, 300);
  const copies = Array.from({ length: 1500 }, (_, n) => 1500 - n);
  const named = (numbers) => numbers.map((n) => `Copy ${n}`);
  expect(await search(phone, "ford", { limit: 2 })).toEqual(named([1500, 1200, 900, 600, 300]));
  expect(await search(phone, "plank")).toEqual(named(copies.filter((n) => n % 300 > 0)));
  // Common in the index, yet missing from the top of the list.
  await server.db.execute(sql`update cases set status = 'submitted' where name = 'Copy 1'`);
  await server.db.execute(sql`update cases set changed_in = pg_current_xact_id(),
    edited_revision = 2, data = '{}' where substr(code, 9)::int > 1100`);
  expect(await search(phone, "plank", { status: "draft" })).toEqual(
    named(copies.filter((n) => n > 1 && n <= 1000 && n % 300 > 0)),
  );
});

test("a search that the index cannot catch up with in time is refused, not answered in part", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await multiply(server, bridge, 600, 600);
  const { now } = server.clock;
  server.clock.now = () => {
    server.clock.advance("11s");
    return now();
  };
  const refused = await phone.get("/cases/bridges?q=ford");
  expect([refused.status, refused.headers.get("Retry-After")]).toEqual([503, "5"]);
  server.clock.now = now;
  expect(await search(phone, "ford")).toEqual(["Copy 600"]);
});

test("an upload leaves the index alone, and the server fills it without a search", async () => {
  const { server } = await twoDevicesWithCase();
  expect(await server.db.$count(caseTerms)).toBe(0);
  await using _indexing = keepIndexing(server.services);
  await expect.poll(() => server.db.$count(caseTerms), { timeout: 20_000 }).toBe(1);
});

test("a new feed epoch, as after a restore, has every case looked at again", async () => {
  const { server, phone } = await twoDevicesWithCase();
  await search(phone, "mill");
  await server.db.delete(caseTerms);
  await server.db.execute(sql`update feed_epoch set id = gen_random_uuid()`);
  expect(await search(phone, "mill")).toEqual(["Mill bridge"]);
});
