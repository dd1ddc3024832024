import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { casePath, startServer } from "../harness/index.ts";
import { formWith, photo } from "../harness/pictures.ts";
import { wells } from "./forms.ts";
import { readCsv, readLines, unzip } from "./read-back.ts";

const form = { ...wells, fields: [...wells.fields, { key: "log", type: "text" }] };

/** More bytes than the sockets between the server and a client that does not read can hold. */
async function largeSurvey() {
  const server = await startServer({ configurations: [form] });
  const phone = await server.phone();
  const all = [];
  for (let at = 0; at < 16; at++)
    all.push(
      await phone.create("wells", { depth: 1, log: randomBytes(800_000).toString("base64") }),
    );
  return { server, phone, all, last: all.at(-1) };
}

/** Gets the headers, and leaves the body unread. */
async function begin({ url, appToken, userToken }, query) {
  const headers = { "App-Token": appToken, Authorization: `Bearer ${userToken}` };
  const [response] = await once(
    get(`${url}/api/v1/exports/wells?${query}`, { headers, agent: false }),
    "response",
  );
  return response;
}

test("a slow download shows the moment at which it began, each case once, and holds no connection", async () => {
  const { server, phone, all, last } = await largeSurvey();
  const slow = await begin(phone, "format=jsonl");
  await phone.patch(all[0], { depth: 2 });
  await phone.patch(last, { depth: 2 });
  await phone.delete(casePath(all.at(-2)));
  await phone.create("wells", { depth: 3 });
  await server.import({ ...form, edition: "2", fields: wells.fields.slice(0, 1) });

  const open = await server.db.execute(sql`select from pg_stat_activity
    where datname = current_database() and state = 'idle in transaction'`);
  expect(open).toHaveLength(0);
  expect(server.services.exportsUnderWay.size).toBe(1);
  const lines = readLines(await buffer(slow));
  expect(lines.map(({ id, revision, data }) => [id, revision, data.depth])).toEqual(
    all.map(({ id }) => [id, 1, 1]),
  );
});

test("a person has four exports at a time, and one whose client leaves ends", async () => {
  const { server, phone } = await largeSurvey();
  const downloads = [];
  for (const query of ["csv", "xlsx", "geojson&zip=true", "xlsx&photos=true"])
    downloads.push(await begin(phone, `format=${query}`));
  expect((await phone.get("/exports/wells?format=csv")).body.code).toBe("rate_limited");
  expect(
    (await phone.query("exports.preview", { configuration: "wells", format: "csv" })).status,
  ).toBe(429);
  expect((await (await server.phone()).get("/exports/wells?format=csv")).status).toBe(200);

  for (const download of downloads) download.destroy();
  await expect.poll(() => server.services.exportsUnderWay.size, { timeout: 30_000 }).toBe(0);
});

test("revoking a phone ends its downloads, and what arrived does not pass for a whole file", async () => {
  const { server, phone } = await largeSurvey();
  const downloads = [await begin(phone, "format=csv"), await begin(phone, "format=xlsx")];
  // A proxy that speaks HTTP/1.0 cannot tell a cut connection from the end.
  const proxy = connect(Number(new URL(phone.url).port), "127.0.0.1");
  proxy.write(
    `GET /api/v1/exports/wells?format=csv HTTP/1.0\r\nHost: 127.0.0.1\r\nApp-Token: ${phone.appToken}\r\nAuthorization: Bearer ${phone.userToken}\r\n\r\n`,
  );
  await once(proxy, "readable");
  await (await server.phone(phone.user)).delete(`/devices/${phone.device.id}`);

  for (const download of downloads) await expect(buffer(download)).rejects.toThrow("aborted");
  const answer = await buffer(proxy);
  expect(String(answer.subarray(-60))).toContain("THIS FILE IS INCOMPLETE");
  expect(() => readCsv(answer.subarray(answer.indexOf("\r\n\r\n") + 4))).toThrow(
    "Quote Not Closed",
  );
  expect(server.services.exportsUnderWay.size).toBe(0);
});

test.each(["the request", "its bytes"])(
  "an image store that fails at %s fails the export, and the log says why",
  async (when) => {
    const server = await startServer({ configurations: [wells] });
    const phone = await server.phone();
    await phone.create("wells", {
      photo: (await phone.post("/images", formWith(await photo()))).body.id,
    });
    const { imageStore } = server.services;
    const read = imageStore.read.bind(imageStore);
    imageStore.read = async (...asked) => {
      const error = new Error("The store does not answer");
      if (when === "the request") throw error;
      const found = await read(...asked);
      found.bytes.destroy(error);
      return found;
    };

    await expect(
      phone.get("/exports/wells?format=csv&photos=true").then(({ bytes }) => unzip(bytes)),
    ).rejects.toThrow();
    expect(server.logs.splice(0).filter(({ level }) => level >= 50)).toMatchObject([
      { msg: "export failed", error: expect.stringContaining("The store does not answer") },
    ]);
    expect(server.services.exportsUnderWay.size).toBe(0);
  },
);
