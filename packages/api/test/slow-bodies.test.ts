import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { bridges } from "./harness/bridges.ts";
import { casePath, startServer, succeeded } from "./harness/index.ts";
import { photo } from "./harness/pictures.ts";

const edit = (known) => ({ baseRevision: known.revision, patch: { span: 99 } });
const json = (body) => Buffer.from(JSON.stringify(body));

const writes = {
  "an upload": (known) => ["POST", `/api/v1${casePath(known)}`, json(edit(known))],
  "an upload by tRPC": (known) => {
    const { configuration, id } = known;
    return ["POST", "/api/trpc/cases.upload", json({ configuration, id, ...edit(known) })];
  },
  "a photo": async () => ["PUT", `/api/v1/images/${crypto.randomUUID()}`, await photo()],
};

const events = [
  ["nothing", 200],
  ["a revocation", 401],
  ["a revocation and a new sign-in", 401],
];

test.each(Object.keys(writes).flatMap((name) => events.map((event) => [name, ...event])))(
  "%s whose body is held back for a minute, with %s meanwhile, gets %i",
  async (name, meanwhile, status) => {
    const server = await startServer();
    await server.operator.configurations.import({ configuration: bridges });
    const phone = await server.phone("member", { id: "slow" });
    const known = await phone.create("bridges", { name: "Mill" });
    const [method, path, body] = await writes[name](known);
    const headers = {
      "App-Token": phone.appToken,
      Authorization: `Bearer ${phone.userToken}`,
      "Content-Type": "application/json",
      "Content-Length": body.length,
    };
    // Counting a request is the last step of letting it in that anything can observe.
    const counted = vi.spyOn(server.services.meter, "count");
    const sending = request(server.url + path, { method, headers, agent: false });
    onTestFinished(() => void sending.destroy());
    sending.write(body.subarray(0, 1));
    await expect.poll(() => counted.mock.settledResults[0]?.type).toBe("fulfilled");

    server.clock.advance("1m");
    if (meanwhile !== "nothing") succeeded(await phone.delete("/devices/slow"));
    if (meanwhile === "a revocation and a new sign-in")
      await server.phone(phone.user, { id: "slow" });
    const [response] = await once(sending.end(body.subarray(1)), "response");

    const answer = await text(response);
    expect(response.statusCode < 300 ? 200 : response.statusCode, answer).toBe(status);
    expect(answer.includes("invalid_user_token")).toBe(status === 401);
  },
);
