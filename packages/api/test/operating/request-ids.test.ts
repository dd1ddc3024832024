import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { casePath, send, startServer, twoDevicesWithCase } from "../harness/index.ts";

const idOf = ({ headers }) => headers.get("X-Request-Id");
const linesOf = (server, answer) => server.logs.filter((line) => line.requestId === idOf(answer));

test("writes and refusals are logged at info, and reads at debug, each under its id", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  server.services.log.level = "debug";
  const route = "/api/v1/cases/:configuration/:id";

  expect(linesOf(server, await phone.patch(bridge, { span: 13 }))).toMatchObject([
    { level: 30, method: "POST", route, path: `/api/v1${casePath(bridge)}`, status: 200 },
  ]);
  expect(linesOf(server, await server.appOnly().get("/me"))).toMatchObject([
    { level: 30, status: 401, code: "authentication_required" },
  ]);
  const [read] = linesOf(server, await phone.get(casePath(bridge)));
  // On a busy machine the read may count as slow.
  expect(read).toMatchObject({ level: read.ms < 1000 ? 20 : 30, route, status: 200 });
});

test("what a caller puts in an address stays out of the log", async () => {
  const { server, phone } = await twoDevicesWithCase();
  server.services.log.level = "debug";
  for (const path of ["/me?code=hunter2", "/cases/hunter2", "/hunter2", "/api/trpc/hunter2"]) {
    expect(linesOf(server, await phone.get(path))).toHaveLength(1);
  }
  expect(JSON.stringify(server.logs)).not.toContain("hunter2");
});

test("a 500 names its request, whose log lines hold the cause but no answer", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.db.execute(sql`
    create function fail() returns trigger language plpgsql as
      $$ begin perform (new.data->>'name')::int; return new; end $$;
    create trigger fail before update on cases for each row execute function fail();
    alter table app_tokens add check (false) not valid`);
  const upload = { configuration: "bridges", id: bridge.id, baseRevision: 1, patch: { span: 1 } };
  const { clientId, clientSecret } = server.app;
  const form = `grant_type=client_credentials&client_id=${clientId}&client_secret=${clientSecret}`;

  const rest = await phone.patch(bridge, { span: 1 });
  const trpc = await phone.mutate("cases.upload", upload);
  const oauth = await send(`${server.url}/oauth/token`, "POST", {}, form);

  expect(rest.body.detail).toContain(idOf(rest));
  expect(trpc.problem.detail).toContain(idOf(trpc));
  expect(oauth.body.error_description).toContain(idOf(oauth));
  const lines = server.logs.splice(0);
  expect(lines.map((line) => line.requestId)).toEqual([rest, trpc, oauth].map(idOf));
  expect(lines[0].error).toContain("invalid input syntax for type integer");
  expect(JSON.stringify(lines)).not.toContain("Mill bridge");
});

test.each([
  [["127.0.0.1"], "7f3c9a1e5b2d4c68", true],
  [["127.0.0.1"], "not an <id> at all", false],
  [[], "7f3c9a1e5b2d4c68", false],
])("with the trusted proxies %j, the id %j is kept: %s", async (trustedProxies, id, isKept) => {
  const server = await startServer({ settings: { trustedProxies } });
  const answer = await send(`${server.url}/livez`, "GET", { "X-Request-Id": id });
  expect(idOf(answer)).toEqual(isKept ? id : expect.stringMatching(/^[\da-f-]{36}$/));
});
