import { expect, test } from "vitest";
import { addUser, PASSWORD, Site } from "./program.ts";

test("the audit command filters and pages, and lets no control character reach the terminal", async () => {
  const site = new Site();
  await site.serve();
  const name = "Eve\u001b[2J\u009b31m\u202e\nFaked line";
  await site.run(["user", "add", "eve@example.org", "--name", name, "--password-stdin"], {
    input: PASSWORD,
  });
  await addUser(site, "ana@example.org");
  const audit = async (...args: string[]) => (await site.run(["audit", ...args])).stdout;
  const control = /[^\P{Cc}\n]|\p{Bidi_Control}/u;

  const text = await audit("--person", "eve@example.org", "--since", "1h");
  expect(text).toMatch(/^\S+Z {2}The command line added Eve \[2J 31m {2}Faked line\n/);
  expect(text).not.toMatch(control);

  const first = JSON.parse(await audit("--action", "user.added", "--limit", "1", "--json"));
  const second = await audit("--action", "user", "--cursor", first.cursor, "--json");
  expect(first.events).toMatchObject([{ user: { name: "Ana" } }]);
  expect(JSON.parse(second)).toMatchObject({ events: [{ user: { name } }], cursor: null });
  expect(second).not.toMatch(control);

  expect(await audit("--before", "2020-01-01")).toBe("No events match.\n");
  expect(await site.run(["audit", "--since", "2031-02-30"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("A time is an age"),
  });
});
