import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { createApi } from "../../src/index.ts";
import { procedures } from "../../src/rest/procedure-facts.ts";
import { callTrpc } from "../harness/http.ts";
import { send } from "../harness/index.ts";
import { firstEvent } from "../harness/streams.ts";
import { callsIn, expectation } from "./calls.ts";
import { permissionTable } from "./table.ts";
import { buildWorld } from "./world.ts";

/** The routes for any method. They pass a request on, or refuse it whoever sent it. */
const catchAlls = [
  "/*",
  "/api/*",
  "/api/trpc/*",
  "/.well-known/*",
  "/oauth/*",
  "/oauth/token",
  "/oauth/revoke",
  "/oauth/introspect",
];

test("every procedure and route serves the callers that the table names, and no others", async () => {
  const { server, callers, things } = await buildWorld();
  const calls = callsIn(permissionTable(things));

  const routes = createApi(server.services).routes.map(
    ({ method, path }) => `${method} ${path.replace(/:(\w+)/g, "{$1}")}`,
  );
  expect
    .soft(
      new Set([...calls.map(({ name }) => name), ...catchAlls.map((path) => `ALL ${path}`)]),
      "each procedure and route needs a row in table.ts",
    )
    .toEqual(new Set([...Object.keys(procedures), ...routes]));

  const wrong = [];
  await undoingEach(server, async (undo) => {
    for (const call of calls) {
      for (const [caller, headers] of Object.entries(callers)) {
        const { status, body, problem = body } = await perform(server.url, call, headers);
        await undo();
        const isServed = call.refusal ? problem?.code === call.refusal : status < 300;
        const [got, wanted] = [isServed ? "ok" : String(status), expectation(call, caller)];
        if (got !== wanted)
          wrong.push(`${call.name} as ${caller}: ${got} ${problem?.code ?? ""}, not ${wanted}`);
      }
    }
  });
  expect(wrong).toEqual([]);
});

function perform(url, { name, input }, credentials) {
  const request = (method, path, body, headers = {}) =>
    send(url + path, method, { ...credentials, ...headers }, body);
  const [method, pattern] = name.split(" ");
  if (procedures[name]?._def.type === "subscription") return firstEvent(url, name, credentials);
  if (!pattern) return callTrpc(request, procedures[name]._def.type, name, input);
  const path = pattern.replace(/\{(\w+)\}/g, (_, key) => input[key]) + (input?.query ?? "");
  if (input instanceof URLSearchParams) {
    return request(method, path, String(input), {
      "Content-Type": "application/x-www-form-urlencoded",
    });
  }
  return request(
    method,
    path,
    ["GET", "HEAD", "OPTIONS", "DELETE"].includes(method) ? undefined : (input.body ?? input),
    input?.headers,
  );
}

/** Puts the server inside one transaction, so that every call can start from the same state. */
async function undoingEach({ db, services }, work) {
  const done = new Error("Rolls the transaction back");
  await db
    .transaction(async (tx) => {
      services.db = tx;
      await tx.execute(sql`savepoint untouched`);
      await work(() => tx.execute(sql`rollback to untouched`));
      throw done;
    })
    .catch((error) => {
      if (error !== done) throw error;
    });
}
