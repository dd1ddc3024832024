import { expect, test } from "vitest";
import { bridges, startServer } from "./harness/index.ts";

test("an app token alone reads the configurations and their editions", async () => {
  const server = await startServer({
    configurations: [bridges, { ...bridges, edition: "2", title: "Bridges" }],
  });
  const app = server.appOnly();
  expect((await app.get("/configurations")).body.configurations).toMatchObject([
    { code: "bridges", edition: "2", title: "Bridges", editions: ["1", "2"], visibility: "own" },
  ]);
  expect((await app.get("/configurations/bridges")).body.configuration.edition).toBe("2");
  expect((await app.get("/configurations/bridges/1")).body.configuration).toMatchObject(bridges);
  expect((await app.get("/configurations/bridges/3")).status).toBe(404);
  expect((await app.get("/configurations/tunnels")).status).toBe(404);
});

test("a faulty form is refused with its faults, and a dry run stores nothing", async () => {
  const server = await startServer();
  const admin = await server.browser("admin");
  const faulty = { ...bridges, fields: [{ key: "name", type: "txt" }] };
  const { problem } = await admin.mutate("configurations.import", { configuration: faulty });
  expect(problem).toMatchObject({
    code: "invalid_configuration",
    errors: [{ path: "/fields/0/type" }],
  });
  expect(
    (await admin.mutate("configurations.import", { configuration: bridges, dryRun: true })).status,
  ).toBe(200);
  expect((await admin.query("configurations.list")).data.configurations).toEqual([]);
});

test("an edition can be corrected until it is used, and never after; every server sees it", async () => {
  const server = await startServer({ configurations: [bridges] });
  const phone = (await server.phone()).clone({ url: (await server.startPeer()).url });
  const corrected = { ...bridges, fields: [...bridges.fields, { key: "river", type: "text" }] };
  expect((await phone.post("/cases/bridges", { data: { river: "Aire" } })).status).toBe(422);
  await server.import(corrected);
  await phone.create("bridges", { river: "Aire" });

  await expect(server.import(bridges)).rejects.toThrow(/is in use and cannot change/);
  expect((await server.import({ ...corrected, merge: "never" })).warnings).toEqual([
    'The policy merge changes from "auto" to "never".',
  ]);
});

const fileOf = (form, more = {}) => ({
  name: "form.json",
  base64: Buffer.from(typeof form === "string" ? form : JSON.stringify(form)).toString("base64"),
  ...more,
});

test("a file's faults and warnings name their question, and a dry run tells what differs", async () => {
  const admin = await (await startServer({ configurations: [bridges] })).browser("admin");
  const tryOut = (field) =>
    admin.mutate(
      "configurations.importFile",
      fileOf({ ...bridges, edition: "2", fields: [bridges.fields[0], field] }, { dryRun: true }),
    );
  const width = { key: "width", label: "Width", type: "decimal" };

  expect((await tryOut({ ...width, movedFrom: "/girth" })).problem.remarks).toMatchObject([
    { question: ["Width"], place: "Question 2, setting “movedFrom”" },
  ]);
  const { data } = await tryOut({ ...width, movedFrom: "/span", unit: "m" });
  expect(data).toMatchObject({
    effect: "follows",
    remarks: [{ place: "Question 2, setting “unit”" }],
  });
  expect(data.comparison.fields[0].aspects).toEqual(["key", "label", "min"]);
  expect((await admin.query("configurations.get", bridges)).data.editions).toEqual(["1"]);
});

test("a file at the size limit is read, and one past it or not in base64 is refused", async () => {
  const admin = await (await startServer()).browser("admin");
  const send = (input) => admin.mutate("configurations.importFile", input);
  const padded = (size) => fileOf(JSON.stringify(bridges).padEnd(size));
  expect((await send(padded(20 * 2 ** 20))).data.effect).toBe("first");
  expect((await send(padded(20 * 2 ** 20 + 1))).problem.code).toBe("too_large");
  expect((await send({ name: "form.json", base64: "{}" })).problem.code).toBe("invalid_request");
});

test("a policy changes alone, holds at once, is logged, and can outlast an upload", async () => {
  const server = await startServer({ configurations: [{ ...bridges, merge: "never" }] });
  const admin = await server.browser("admin");
  const bridge = await (await server.phone()).create("bridges", { name: "Mill bridge" });
  const colleague = await server.phone();
  const describe = async () =>
    (await colleague.query("configurations.describe")).data.configurations[0];
  expect((await describe()).cases.draft).toBe(0);

  const change = { code: "bridges", visibility: "team" };
  await admin.mutate("configurations.changePolicies", change);
  await admin.mutate("configurations.changePolicies", change);
  expect((await colleague.read(bridge)).name).toBe("Mill bridge");
  const { events } = (await admin.query("audit.list", { action: "configuration.policies_changed" }))
    .data;
  expect(events.map(({ detail }) => detail)).toEqual([
    { configuration: "bridges", visibility: "own → team" },
  ]);

  await admin.mutate(
    "configurations.importFile",
    fileOf({ ...bridges, edition: "2" }, { keepPolicies: true }),
  );
  expect(await describe()).toMatchObject({
    policies: { merge: "never", visibility: "team" },
    cases: { draft: 1, submitted: 0, active: 0 },
    editions: [
      { edition: "1", inUse: true, cases: 1, questions: 13 },
      { edition: "2", inUse: false, cases: 0 },
    ],
  });
  const unknown = await admin.mutate("configurations.changePolicies", {
    ...change,
    code: "tunnels",
  });
  expect(unknown.status).toBe(404);
});

test("two editions are compared from the older to the newer", async () => {
  const second = { ...bridges, edition: "2", fields: bridges.fields.slice(0, -1) };
  const phone = await (await startServer({ configurations: [bridges, second] })).phone();
  const compare = (from, to) =>
    phone.query("configurations.compare", { code: "bridges", from, to });
  const { data } = await compare("2", "1");
  expect([data.from, data.to]).toEqual(["1", "2"]);
  expect(data.fields[0]).toMatchObject({ before: { pointer: "/faults" }, retires: true });
  expect((await compare("1", "3")).status).toBe(404);
});
