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
