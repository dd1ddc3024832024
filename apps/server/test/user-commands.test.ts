import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addUser, Site } from "./program.ts";

test("an operator invites, promotes, suspends and lists users", async () => {
  const site = new Site();
  const { url } = await site.serve();
  const user = async (...args: string[]) => (await site.run(["user", ...args])).stdout;
  await addUser(site, "ana@example.org", "admin");

  const invite = ["user", "invite", "Bo@Example.org", "--name", "Bo", "--json"];
  const invited = await site.run(invite, { env: { FIELDCASE_PUBLIC_URL: url } });
  expect(JSON.parse(invited.stdout).link).toContain(`${url}/invitation#fcl_`);
  expect(await user("reset-link", "ana@example.org")).toMatch(/^\/reset-password#fcl_/m);
  await user("role", "bo@example.org", "reviewer");
  await user("suspend", "bo@example.org", "--reason", "On leave");
  expect((await user("list")).split("\n").map((line) => line.split(/ +/))).toEqual([
    ["ana@example.org", "admin", "active", "Ana"],
    ["bo@example.org", "reviewer", "suspended", "Bo"],
    [""],
  ]);
  await user("reinstate", "bo@example.org");
  expect(JSON.parse(await user("list", "bo", "--json")).users).toMatchObject([
    { status: "invited" },
  ]);
  expect(await user("totp-off", "bo@example.org")).toContain("was off already");

  const refused = await site.run(["user", "suspend", "ana@example.org"]);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("last admin") });
});

test.each([
  [{ FIELDCASE_SMTP_URL: "smtp://me:hunter2@127.0.0.1" }, "needs FIELDCASE_MAIL_FROM"],
  [{ FIELDCASE_SMTP_URL: "me:hunter2@127.0.0.1" }, "FIELDCASE_SMTP_URL must look like"],
  [{ FIELDCASE_SECRET_KEY: "hunter2" }, "FIELDCASE_SECRET_KEY must have 32"],
])("the settings %j are refused without being repeated", async (env, complaint) => {
  const { code, stderr } = await new Site().run(["user", "list"], { env });
  expect([code, stderr]).toEqual([1, expect.stringContaining(complaint)]);
  expect(stderr).not.toContain("hunter2");
});

test("an operator tries a file of users, and imports it", async () => {
  const site = new Site();
  await site.serve();
  const file = join(site.folder, "team.csv");
  const run = (...flags: string[]) => site.run(["user", "import", file, ...flags]);

  await writeFile(file, "email,name\nnobody,Bo\nbo@example.org,\n");
  expect(await run()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Line 2: .*\n.*Line 3: /),
  });

  await writeFile(file, "Name;Email\nZoë;zoe@example.org\n", "latin1");
  expect((await run("--dry-run")).stdout).toMatch(/Windows-1252.*Zoë.*1 would be invited/s);
  expect((await run()).stdout).toContain("Zoë <zoe@example.org>, member: /invitation#fcl_");
  expect((await run()).stdout).toContain("Line 2: zoe@example.org already has an account");
});
