import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addUser, PASSWORD, Site } from "./program.ts";

const wells = {
  code: "wells",
  edition: "1",
  title: "Wells",
  fields: [{ key: "depth", type: "integer", label: "Depth" }],
};

function saveForm(site: Site, form: object): string {
  const file = join(site.folder, "form.json");
  writeFileSync(file, JSON.stringify(form));
  return file;
}

test("an app added with no server and a user added beside one can sign in", async () => {
  const site = new Site();
  const added = await site.run(["app", "add", "Survey", "--idle", "2h", "--json"]);
  const { clientId, clientSecret } = JSON.parse(added.stdout);
  expect(site.processes()).toEqual([]);

  const { url } = await site.serve();
  expect((await addUser(site, "ana@example.org")).stdout).toBe(
    "Added Ana <ana@example.org> as member.\n",
  );
  const granted = await fetch(`${url}/oauth/token`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}` },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
  const { access_token } = (await granted.json()) as { access_token: string };
  const signedIn = await fetch(`${url}/api/v1/sessions`, {
    method: "POST",
    headers: { "App-Token": access_token, "Content-Type": "application/json" },
    body: JSON.stringify({
      email: "ana@example.org",
      password: PASSWORD,
      device: { id: "phone", name: "Phone" },
    }),
  });
  expect(await signedIn.json()).toMatchObject({ user: { email: "ana@example.org" } });
});

test("commands and a server that start together on a new data dir all succeed", async () => {
  const site = new Site();
  const commands = ["a", "b", "c"].map((name) => addUser(site, `${name}@example.org`));
  const { url } = await site.serve();
  expect((await Promise.all(commands)).map(({ code }) => code)).toEqual([0, 0, 0]);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  expect(await addUser(site, "a@example.org")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^fieldcase: .*already.*\n$/),
  });
});

test("a form is checked, refused with the place of its fault, and imported", async () => {
  const site = new Site();
  const importForm = (form: object, ...flags: string[]) =>
    site.run(["configuration", "import", saveForm(site, form), ...flags]);

  expect((await importForm(wells, "--dry-run")).stdout).toContain("Nothing was stored");
  const refused = await importForm({ ...wells, fields: [{ key: "depth", type: "fathoms" }] });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("fields/0/type") });
  // Had the dry run stored the edition, this other content would be refused.
  const imported = await importForm({ ...wells, title: "Water wells" }, "--json");
  expect(JSON.parse(imported.stdout)).toMatchObject({
    configuration: { code: "wells", title: "Water wells" },
    warnings: [],
  });
});

test.each<[string[], Record<string, string>, string]>([
  [["serve", "--port", "80a"], {}, "--port must be a number"],
  [["serve"], { FIELDCASE_PORT: "70000" }, "FIELDCASE_PORT must be a number"],
  [["serve", "--rate-limit", "no"], {}, "--rate-limit must be one of on, off"],
  [["app", "add", "A"], { DATABASE_URL: "mysql://a:secret@b" }, "DATABASE_URL must look like"],
  [["user", "add", "a@example.org", "--name", "A"], {}, "--password-stdin"],
  [["user", "add", "a@example.org", "--name", "A", "--password-stdin"], {}, "No password"],
  [["configuration", "import", "gone.json"], {}, "gone.json: there is no such file"],
])("%j with %j fails in one line that names the cause", async (args, env, cause) => {
  const { code, stderr } = await new Site().run(args, { env });
  expect(code).toBe(1);
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(cause)]);
  expect(stderr).not.toContain("secret");
});

test("with --json a failure is JSON too", async () => {
  const { stdout } = await new Site().run(["configuration", "import", "gone.json", "--json"]);
  expect(JSON.parse(stdout)).toEqual({
    code: "command_failed",
    detail: "Cannot read gone.json: there is no such file.",
  });
});
