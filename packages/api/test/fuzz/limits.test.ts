// biome-ignore-all lint/suspicious/noTemplateCurlyInString: XLSForm writes references so.
import { gzipSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { casePath } from "../harness/index.ts";
import { photo } from "../harness/pictures.ts";
import { askToUpload, tusBytes } from "../harness/tus.ts";
import { withPart, workbook } from "../harness/workbook.ts";
import { notes } from "./forms/orchards.ts";
import { nested } from "./mutation/values.ts";
import { deadlineMs } from "./process/capped-process.ts";
import { importFile, outcome, startCappedSite } from "./process/capped-site.ts";

// The figures are those of the docs, and on purpose not imported from the code.
const MiB = 2 ** 20;
const timeout = 10 * deadlineMs;
const gzip = { "Content-Encoding": "gzip" };

async function expectLimits(rows) {
  for (const [what, limit, refusal, send] of rows) {
    const outcomes = [outcome(await send(limit)), outcome(await send(limit + 1))];
    expect.soft(outcomes, `${what}: ${limit} and one more`).toEqual(["accepted", refusal]);
  }
}

test("cases, pages and images are taken at each limit, and refused one past it", {
  timeout,
}, async () => {
  const { server, phone } = await startCappedSite([notes]);
  const ofBytes = (size) => ({ a: "é".repeat(1_000) + "x".repeat(size - 2_008) });
  const create = (data) => phone.post("/cases/notes", { data });
  const fresh = () => phone.create("notes", {});
  const jpeg = await photo();
  const padded = (size) => Buffer.concat([jpeg], size);
  // Packed, so that the refusal cannot come while the client is still sending.
  const put = (bytes) =>
    phone.put(`/images/${crypto.randomUUID()}`, gzipSync(bytes, { level: 1 }), gzip);
  const blank = (height) =>
    sharp({
      create: { width: 20_000, height, channels: 3, background: "grey" },
      limitInputPixels: false,
    })
      .jpeg({ optimiseCoding: false })
      .toBuffer();
  const resumed = async (size) => {
    const created = await askToUpload(phone, size);
    const path = created.headers.get("Location");
    return path ? phone.request("PATCH", path, padded(size), tusBytes(0)) : created;
  };

  // biome-ignore format: a row stays on one line
  await expectLimits([
    ["a new case's bytes", 2 * MiB, "413 too_large", (n) => create(ofBytes(n))],
    ["the same by tRPC", 2 * MiB, "413 too_large", (n) => phone.mutate("cases.create", { configuration: "notes", data: ofBytes(n) })],
    ["the same gzipped", 2 * MiB, "413 too_large", (n) => phone.post("/cases/notes", gzipSync(JSON.stringify({ data: ofBytes(n) })), gzip)],
    ["an upload's bytes", 2 * MiB, "413 too_large", async (n) => phone.upload(await fresh(), ofBytes(n))],
    ["a patch's result", 2 * MiB, "413 too_large", async (n) => phone.patch(await phone.create("notes", { b: 1 }), ofBytes(n - 6))],
    ["a new case's levels", 32, "422 invalid_case_data", (n) => create(nested(n))],
    ["an upload's levels", 32, "422 invalid_case_data", async (n) => phone.upload(await fresh(), nested(n))],
    ["a patch's levels", 32, "422 invalid_case_data", async (n) => phone.patch(await fresh(), nested(n))],
    ["a page of cases", 1_000, "400 invalid_request", (n) => phone.get(`/cases/notes?limit=${n}`)],
    ["a page of changes", 1_000, "400 invalid_request", (n) => phone.get(`/changes?limit=${n}`)],
    ["a comment", 10_000, "400 invalid_request", async (n) => phone.step("submit", await fresh(), { comment: "x".repeat(n) })],
    ["a batch", 25, "400 invalid_request", (n) => phone.get(`/api/trpc/${Array(n).fill("users.me")}?batch=1`).then((all) => ({ ...all, problem: [all.body].flat()[0].error?.data.problem }))],
    ["an Idempotency-Key", 255, "400 invalid_request", async (n) => phone.put(casePath(await fresh(), "/lock"), {}, { "Idempotency-Key": "k".repeat(n) })],
    ["an image's bytes", 50 * MiB, "413 too_large", (n) => put(padded(n))],
    ["the same by tus", 50 * MiB, "413 too_large", resumed],
    ["rows of 20,000 pixels", 10_000, "413 too_large", async (n) => put(await blank(n))],
    ["Upload-Metadata", 4_096, "400 invalid_request", (n) => askToUpload(phone, 9, { "Upload-Metadata": `${"k".repeat(n - 5)} YWJj` })],
  ]);
  server.expectWithinCap();
});

test("forms and user files are taken at each limit, and refused one past it", {
  timeout,
}, async () => {
  const { server, admin } = await startCappedSite();
  const form = (fields, more = {}) => JSON.stringify({ code: "f", edition: "1", fields, ...more });
  const file = (content) => importFile(admin, content);
  const rule = (constraint) => file(form([{ key: "a", type: "text", constraint }]));
  const groups = (levels) =>
    levels === 1
      ? [{ key: "a", type: "text" }]
      : [{ key: "g", type: "group", fields: groups(levels - 1) }];
  const users = (text) => admin.mutate("users.import", { base64: btoa(text), dryRun: true });
  const people = (count) =>
    `email,name${Array.from({ length: count }, (_, at) => `\nu${at}@example.org,U`).join("")}`;

  const book = workbook({ survey: "type | name \n text | a", other: "x" });
  const parts = unzipSync(book);
  const beside = (more) => file(zipSync({ ...parts, ...more }, { level: 1 }));
  const xml = Object.values(parts).reduce((sum, part) => sum + part.length, 0);
  const empties = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`p${at}`, Buffer.of()]));
  const cells = (count) => (sheet) =>
    sheet.replace("</row>", `${"<c><v>1</v></c>".repeat(count)}</row>`);
  const invalid = "422 invalid_configuration";

  // biome-ignore format: a row stays on one line
  await expectLimits([
    ["a form's bytes", 20 * MiB, "413 too_large", (n) => file(form([]).padEnd(n))],
    ["a form's levels", 32, invalid, (n) => file(form(groups(n)))],
    ["a code", 64, invalid, (n) => file(form([], { code: "c".repeat(n) }))],
    ["an edition", 64, invalid, (n) => file(form([], { edition: "é".repeat(n) }))],
    ["an expression's characters", 10_000, invalid, (n) => rule("1".padEnd(n))],
    ["an expression's levels", 100, invalid, (n) => rule(`${"not(".repeat(n)}\${a}${")".repeat(n)}`)],
    ["a pattern", 1_000, invalid, (n) => rule(`regex(., '${"a".repeat(n)}')`)],
    ["a workbook's parts", 2_000, "413 too_large", (n) => beside(empties(n - Object.keys(parts).length))],
    ["a workbook's unpacked bytes", 64 * MiB, "413 too_large", (n) => beside({ "pad.xml": Buffer.alloc(n - xml, " ") })],
    ["a workbook's cells", 500_000, "413 too_large", (n) => file(withPart(book, "/xl/worksheets/sheet2.xml", cells(n - 5)))],
    ["a user file's rows", 1_000, "413 too_large", (n) => users(people(n))],
    ["a user file's bytes", MiB, "413 too_large", (n) => users(people(1).padEnd(n, "\n"))],
    ["a name", 200, "400 invalid_request", (n) => admin.mutate("users.rename", { name: "x".repeat(n) })],
  ]);
  server.expectWithinCap();
});
