import { existsSync } from "node:fs";
import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bridges, casePath, createPhone, send, succeeded } from "@fieldcase/api/testing";
import { readEverything, startS3 } from "@fieldcase/api/testing/backups";
import { photo } from "@fieldcase/api/testing/pictures";
import { createTestDatabase } from "@fieldcase/db/testing";
import { expect, onTestFinished, test } from "vitest";
import { addUser, PASSWORD, Site } from "./program.ts";

const serving = ["--port", "0", "--rate-limit", "off"];

async function json(site: Site, args: string[], env = {}) {
  const { code, stdout, stderr } = await site.run([...args, "--json"], { env });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function signIn(url: string, { clientId, clientSecret }) {
  const form = new URLSearchParams({
    grant_type: "client_credentials",
    client_id: clientId,
    client_secret: clientSecret,
  });
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  const { access_token } = succeeded(await send(`${url}/oauth/token`, "POST", headers, `${form}`));
  const phone = createPhone(url, { appToken: access_token });
  const request = { email: "ana@example.org", password: PASSWORD, device: { id: "phone" } };
  return Object.assign(phone, succeeded(await phone.post("/sessions", request)));
}

/** A running server with a reviewer, and a case that has a photo, a merge and a held edit. */
async function siteAtWork() {
  const site = new Site();
  const { url } = await site.serve(serving);
  const form = join(site.folder, "bridges.json");
  await writeFile(form, JSON.stringify(bridges));
  const [app] = await Promise.all([
    json(site, ["app", "add", "Survey app"]),
    json(site, ["configuration", "import", form]),
    addUser(site, "ana@example.org", "reviewer"),
  ]);
  const phone = await signIn(url, app);
  const addPhoto = async () =>
    succeeded(await phone.put(`/images/${crypto.randomUUID()}`, await photo())).id;
  const mill = await phone.create("bridges", { name: "Mill 橋\t\0", photo: await addPhoto() });
  succeeded(await phone.patch(mill, { span: 14 }));
  succeeded(await phone.patch(mill, { closed: true }));
  expect((await phone.patch(mill, { span: 15 })).status).toBe(409);
  return { site, app, phone, mill, addPhoto, file: join(site.folder, "backup.tar.gz") };
}

test("a backup under write load, restored on an empty machine, is one moment of the source", {
  timeout: 600_000,
}, async () => {
  const { site, app, phone, mill, addPhoto, file } = await siteAtWork();
  // Each round edits the first case and then the second, so no moment has the second ahead.
  const pair = [];
  for (const name of ["First", "Second"]) pair.push(await phone.create("bridges", { name }));
  let [span, isDone] = [0, false];
  async function round() {
    const patch = { span: ++span, ...(span % 20 === 1 && { photo: await addPhoto() }) };
    for (const at of [0, 1]) pair[at] = succeeded(await phone.patch(pair[at], patch)).case;
  }
  await round();
  const load = async () => {
    while (!isDone && span < 400) await round();
  };
  const backup = json(site, ["backup", file]).finally(() => {
    isDone = true;
  });
  const [report] = await Promise.all([backup, load()]);
  const { size, mode } = await stat(file);
  expect(report).toMatchObject({ file, bytes: size, users: 1, cases: 3, damagedFiles: 0 });
  expect(mode & 0o777).toBe(0o600);

  const machine = new Site();
  const { images } = report;
  expect(await json(machine, ["restore", file])).toMatchObject({ images, signedOut: true });
  const { url } = await machine.serve(serving);
  expect((await phone.clone({ url }).get("/me")).status).toBe(401);
  const restored = await signIn(url, app);
  const [first, second] = await Promise.all(pair.map((one) => restored.read(one)));
  expect([0, 1]).toContain(first.data.span - second.data.span);
  expect([first.missingImages, second.missingImages]).toEqual([[], []]);

  // The source has gone on, so of the two busy cases only past revisions can be the same.
  const [source, copy] = await Promise.all([phone, restored].map(readEverything));
  const hasMoved = (path) => pair.some(({ id }) => path.includes(id)) && !/revisions\//.test(path);
  const settled = Object.entries(copy).filter(([path]) => !hasMoved(path));
  expect(source).toMatchObject(Object.fromEntries(settled));
  expect(JSON.parse(copy[casePath(mill, "/held-edits")]).heldEdits).toHaveLength(1);
  expect(Object.keys(copy)).toContain(casePath(first, `/revisions/${first.revision}`));

  const again = await machine.run(["restore", file]);
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining("already holds data") });
});

test("a backup to standard output is refused before anything is opened", async () => {
  const site = new Site();
  expect(await site.run(["backup", "-"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("cannot go to standard output"),
  });
  expect(existsSync(site.dataDir)).toBe(false);
});

test("a team moves to an external database and S3, under a server that already runs there", {
  timeout: 600_000,
}, async () => {
  const { site, phone, file } = await siteAtWork();
  expect((await site.run(["backup", file])).stdout).toBe(
    `Backed up 1 user, 1 case and 1 image to ${file}.\n`,
  );
  const whole = await readFile(file);
  for (const [name, message] of [
    [file, "exists already"],
    [join(site.folder, "nowhere", "backup"), "its folder does not exist"],
  ]) {
    const refused = await site.run(["backup", name]);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  }
  expect(await readFile(file)).toEqual(whole);
  expect(await readdir(site.folder)).toEqual(["backup.tar.gz", "bridges.json", "field data"]);

  const [database, { settings: s3 }] = [await createTestDatabase(), await startS3()];
  onTestFinished(database.drop);
  const env = {
    DATABASE_URL: database.url,
    FIELDCASE_S3_ENDPOINT: s3.endpoint,
    FIELDCASE_S3_BUCKET: s3.bucket,
    FIELDCASE_S3_ACCESS_KEY_ID: s3.accessKeyId,
    FIELDCASE_S3_SECRET_ACCESS_KEY: s3.secretAccessKey,
  };
  const machine = new Site();
  const half = join(site.folder, "half");
  await writeFile(half, whole.subarray(0, whole.length / 2));
  const refused = await machine.run(["restore", half, "--json"], { env });
  expect([refused.code, JSON.parse(refused.stdout).detail]).toEqual([
    1,
    expect.stringContaining("cut short"),
  ]);
  expect(existsSync(machine.dataDir)).toBe(false);

  const moved = phone.clone(await machine.serve(serving, { env }));
  await json(machine, ["restore", file, "--keep-sign-ins"], env);
  expect(await readEverything(moved)).toEqual(await readEverything(phone));
});
