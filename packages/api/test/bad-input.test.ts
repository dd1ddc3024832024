import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { casePath, password, twoDevicesWithCase } from "./harness/index.ts";

const json = { "Content-Type": "application/json" };
const gzip = { "Content-Encoding": "gzip" };
const creation = (data) => `{"configuration":"bridges","data":${data}}`;
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
const oversized = creation(`{"name":"${"x".repeat(3 * 2 ** 20)}"}`);
const problemIn = (body) => body?.error?.data?.problem ?? body;

function expectRefusal({ status, body }, expected, label = "") {
  const problem = problemIn(body);
  expect.soft(`${status} ${problem?.code}`, label).toBe(expected);
  const text = expect.stringMatching(/./);
  expect.soft(problem, label).toMatchObject({ type: text, title: text, status, detail: text });
}

describe.each([
  ["REST", "/api/v1/cases/bridges"],
  ["tRPC", "/api/trpc/cases.create"],
])("through %s", (_transport, path) => {
  test("a faulty body gets its error and stores nothing", async () => {
    const { phone } = await twoDevicesWithCase();
    const bomb = gzipSync(Buffer.alloc(64 * 2 ** 20, " "));
    for (const [label, expected, body, headers] of [
      ["malformed JSON", "400 invalid_request", '{"data":'],
      ["no body", "400 invalid_request", ""],
      ["a list", "400 invalid_request", "[]"],
      ["null", "400 invalid_request", "null"],
      ["not UTF-8", "400 invalid_request", Buffer.from(creation('{"name":"é"}'), "latin1")],
      ["a wrong type", "422 invalid_case_data", creation('{"span":"wide"}')],
      ["data that is text", "422 invalid_case_data", creation('"bridge"')],
      ["an unknown key", "422 invalid_case_data", creation('{"colour":"red"}')],
      ["__proto__", "422 invalid_case_data", creation('{"__proto__":{"name":"x"}}')],
      ["a huge number", "422 invalid_case_data", creation('{"span":1e999}')],
      ["40 levels", "422 invalid_case_data", creation(`{"name":${nested(40)}}`)],
      ["500,000 levels", "400 invalid_request", creation(nested(500_000))],
      ["oversized", "413 too_large", oversized],
      ["a gzip bomb", "413 too_large", bomb, gzip],
      ["false gzip", "400 invalid_request", creation("{}"), gzip],
      ["cut gzip", "400 invalid_request", gzipSync(creation("{}")).subarray(0, 20), gzip],
      ["brotli", "400 invalid_request", creation("{}"), { "Content-Encoding": "br" }],
    ]) {
      expectRefusal(await phone.post(path, body, { ...json, ...headers }), expected, label);
    }
    expect((await phone.get("/cases/bridges")).body.cases).toHaveLength(1);
  });

  test("a body without Content-Length, or gzipped, is held to the same limit", async () => {
    const { phone } = await twoDevicesWithCase();
    const tokens = { "App-Token": phone.appToken, Authorization: `Bearer ${phone.userToken}` };
    async function stream(content, headers = {}) {
      const response = await fetch(phone.url + path, {
        method: "POST",
        headers: { ...tokens, ...json, ...headers },
        body: new Blob([content]).stream(),
        duplex: "half",
      });
      return { status: response.status, body: await response.json() };
    }
    expectRefusal(await stream(oversized), "413 too_large");
    expectRefusal(await stream(gzipSync(oversized), gzip), "413 too_large");
    await stream(creation('{"name":"Plain"}'));
    await stream(gzipSync(creation('{"name":"Packed"}')), gzip);
    const names = (await phone.get("/cases/bridges")).body.cases.map(({ name }) => name);
    expect(names.sort()).toEqual(["Mill bridge", "Packed", "Plain"]);
  });
});

test("odd text in a path or query is refused", async () => {
  const { phone } = await twoDevicesWithCase();
  const paths = ["/cases/@", "/cases/bridges/@", "/configurations/@", "/configurations/bridges/@"];
  for (const path of paths) {
    expectRefusal(await phone.get(path.replace("@", "a%00")), "400 invalid_request", path);
    for (const text of ["%", "%E0%A4%A", "%ED%A0%80", "__proto__", "constructor"]) {
      expectRefusal(await phone.get(path.replace("@", text)), "404 not_found", path + text);
    }
  }
  expectRefusal(await phone.delete("/devices/%00"), "400 invalid_request");
  expectRefusal(await phone.get("/cases/bridges?q=%00"), "400 invalid_request");
  expectRefusal(await phone.query("devices.list", { q: "\0" }), "400 invalid_request");
  expect((await phone.get("/cases/bridges?q=%E0%A4%A&__proto__=1")).body.cases).toEqual([]);
});

test("a name that cannot be stored is refused with its path", async () => {
  const { phone } = await twoDevicesWithCase();
  const signIn = { email: phone.user.email, password, device: { id: "new" } };
  for (const text of ["a\0b", "\ud800", "x".repeat(400), 7, {}]) {
    for (const [path, fault] of [
      ["/email", { email: text }],
      ["/device/id", { device: { id: text } }],
      ["/device/name", { device: { id: "new", name: text } }],
    ]) {
      const answer = await phone.post("/sessions", { ...signIn, ...fault });
      expectRefusal(answer, "400 invalid_request", path);
      expect(answer.body.errors).toMatchObject([{ path }]);
    }
  }
  const oddPassword = await phone.post("/sessions", { ...signIn, password: "\0\ud800" });
  expectRefusal(oddPassword, "401 invalid_credentials");
});

test("a number out of range is refused", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  for (const number of ["-1", "1.5", "9007199254740992", "9007199254740993", "1e999"]) {
    const upload = `{"configuration":"bridges","id":"bridges_1","patch":{},"baseRevision":${number}}`;
    const answers = [
      await phone.get(`/cases/bridges?limit=${number}`),
      await phone.get(casePath(bridge, `?version=${number}`)),
      await phone.get(casePath(bridge, `/revisions/${number}`)),
      await phone.get(`/api/trpc/cases.list?input={"limit":${number}}`),
      await phone.post(casePath(bridge, "/submit"), `{"revision":${number}}`),
      await phone.post(casePath(bridge), upload),
      await phone.post("/api/trpc/cases.upload", upload, json),
    ];
    for (const [n, answer] of answers.entries()) {
      expectRefusal(answer, "400 invalid_request", `${number}, call ${n}`);
    }
  }
  expectRefusal(await phone.get("/cases/bridges?limit=1001"), "400 invalid_request");
});

test("a cursor that the server never gave out is refused", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const times = ["0000-01-01T00:00:00Z", "2031-02-30T00:00:00Z", "now"];
  const forged = [
    ...[null, {}, 1e30, -1.5, ["2031-03-03T09:00:00.000Z", "\0"]],
    ...[...times, `2031-03-03T09:00:00.${"1".repeat(500)}Z`].map((time) => [time, bridge.id]),
  ].map((position) => Buffer.from(JSON.stringify(position)).toString("base64url"));
  for (const cursor of ["nonsense", ...forged]) {
    for (const path of ["/cases/bridges", "/held-edits", casePath(bridge, "/revisions")]) {
      expectRefusal(await phone.get(`${path}?cursor=${cursor}`), "400 invalid_request", cursor);
    }
    expectRefusal(await phone.query("devices.list", { cursor }), "400 invalid_request", cursor);
  }
});

test("an unknown route or procedure is not found", async () => {
  const { phone } = await twoDevicesWithCase();
  const procedures = ["", "nothing", "cases", "__proto__", "constructor", "cases.list.x", "%00"];
  for (const path of ["/nothing", "/api/v2/me", ...procedures.map((name) => `/api/trpc/${name}`)]) {
    expectRefusal(await phone.get(path), "404 not_found", path);
  }
  expectRefusal(await phone.put("/me", {}), "404 not_found");
});

test("a request that tRPC cannot read is refused", async () => {
  const { phone } = await twoDevicesWithCase();
  const create = (type) => phone.post("/api/trpc/cases.create", "{}", { "Content-Type": type });
  const answers = [
    await phone.get("/api/trpc/%E0%A4%A"),
    await phone.get("/api/trpc/cases.list?input={"),
    await phone.get(`/api/trpc/cases.list?input={"more":${nested(2_000)}}`),
    await phone.get("/api/trpc/cases.list?batch=1&input=7"),
    await phone.get(`/api/trpc/${Array(26).fill("users.me")}?batch=1`),
    await phone.put("/api/trpc/cases.create", {}),
    await create("text/plain"),
    await create("multipart/form-data"),
    await create("application/octet-stream"),
  ];
  for (const [n, { status, body }] of answers.entries()) {
    expectRefusal({ status, body: [body].flat()[0] }, "400 invalid_request", `call ${n}`);
  }
});
