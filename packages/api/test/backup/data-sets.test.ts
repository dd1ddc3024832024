import { copyFile, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { knownMigrations } from "@fieldcase/db";
import { expect, test } from "vitest";
import { openArchive } from "../../src/backup/read-archive.ts";
import {
  backUp,
  readEverything,
  readPath,
  release,
  restoredServer,
  scratchFile,
} from "../harness/backups.ts";
import { createBrowser, createPhone, succeeded } from "../harness/index.ts";
import { allSecrets, workingSecrets } from "./credentials.ts";
import { busyServer } from "./season.ts";

// Each release keeps a folder: a backup of made-up data, and in expected.jsonl that data's secrets
// and then what its server answered. Once released, a folder never changes.
const dataSets = join(import.meta.dirname, "data-sets");

const lists = ["?q=mill", "?deleted=true", "?status=draft", "?area=7,46,8,47"];
const audited = ["case", "user", "device", "app", "configuration"];

async function makeDataSet(folder) {
  // In the past, so that `fieldcase restore` takes it on a real clock too.
  const now = new Date("2026-01-05T09:00:00Z");
  const { server, reviewer, admin, secrets } = await busyServer({ now });
  const answers = await readEverything(reviewer);
  for (const path of lists.map((query) => `/cases/bridges${query}`)) {
    answers[path] = await readPath(reviewer, path);
  }
  const events = {};
  for (const action of audited) {
    events[action] = (await admin.query("audit.list", { action })).data.events;
  }
  const { file, madeAt } = await backUp(server);
  const head = { note: "All of this is made up.", madeAt, secrets, events };
  const lines = [head, ...Object.entries(answers)].map((line) => `${JSON.stringify(line)}\n`);
  await mkdir(folder, { recursive: true });
  await copyFile(file, join(folder, "backup.tar.gz"));
  await writeFile(join(folder, "expected.jsonl"), lines);
}

async function checkDataSet(folder) {
  const lines = (await readFile(join(folder, "expected.jsonl"), "utf8")).trimEnd().split("\n");
  const [{ madeAt, secrets, events }, ...answers] = lines.map((line) => JSON.parse(line));
  const { app, secretKey, repeatable } = secrets;
  const backup = { file: join(folder, "backup.tar.gz"), madeAt };
  const server = await restoredServer({ app, settings: { secretKey } }, backup);
  const device = ({ userToken }) => createPhone(server.url, { appToken: app.appToken, userToken });

  expect(answers.length).toBeGreaterThan(90);
  for (const [path, then] of answers) {
    const now = await readPath(device(secrets.reviewer), path);
    // A later release may add members to an answer.
    if (then.startsWith("{")) expect(JSON.parse(now), path).toMatchObject(JSON.parse(then));
    else expect(now, path).toBe(then);
  }
  const admin = Object.assign(createBrowser(server.url), { cookie: secrets.admin.cookie });
  for (const [action, then] of Object.entries(events)) {
    expect((await admin.query("audit.list", { action })).data.events).toMatchObject(then);
  }

  const { path, body, key } = repeatable;
  const repeat = await device(secrets.member).post(path, body, { "Idempotency-Key": key });
  expect(succeeded(repeat)).toMatchObject({ outcome: "updated", case: { revision: 71 } });
  const late = await device(secrets.member).post(path, { baseRevision: 3, patch: { name: "New" } });
  expect(succeeded(late)).toMatchObject({ case: { data: { name: "New", span: 70 } } });
  expect(await workingSecrets(server, secrets)).toEqual(allSecrets);
}

test("a data set can be made of this release, and STORE_DATA_SET=1 keeps it", async () => {
  const isKept = process.env.STORE_DATA_SET === "1";
  const folder = isKept ? join(dataSets, release) : dirname(scratchFile());
  await makeDataSet(folder);
  await checkDataSet(folder);
});

test("no released migration has been edited or removed", async () => {
  const known = knownMigrations().map(({ folderMillis, hash }) => ({
    writtenAt: folderMillis,
    hash,
  }));
  for (const name of await readdir(dataSets)) {
    await using archive = await openArchive(join(dataSets, name, "backup.tar.gz"));
    const { migrations } = archive.manifest;
    const advice = `Release ${name} has other migrations. Change the schema in a new one`;
    expect(known.slice(0, migrations.length), advice).toEqual(migrations);
  }
});

test("every release's data set restores, reads as it did, and its secrets still work", async () => {
  const releases = await readdir(dataSets);
  expect(releases).toContain(release);
  for (const name of releases) await checkDataSet(join(dataSets, name));
});
