import { expect, test } from "vitest";
import { addUser, Site } from "./program.ts";
import { bash, printed } from "./shell.ts";

const demo = ["--port", "0", "--demo"];

test("the demo's curl line lists cases", async () => {
  const { output } = await new Site().serve(demo);

  const { cases } = JSON.parse(await bash(printed(output.stdout, "curl")));

  expect(cases).toContainEqual(expect.objectContaining({ name: "Market Square plane" }));
});

test("each printed account signs in, and the admin finds every state", async () => {
  const { url, output } = await new Site().serve(demo);
  const cookies = new Map<string, string>();
  for (const role of ["admin", "reviewer", "member"]) {
    const [, email, password] = String(printed(output.stdout, role)).split(/ +/);
    const signedIn = await fetch(`${url}/api/trpc/browserSessions.signIn`, {
      method: "POST",
      headers: { Origin: url, "Content-Type": "application/json" },
      body: JSON.stringify({ email, password }),
    });
    expect(signedIn.status).toBe(200);
    cookies.set(role, String(signedIn.headers.get("Set-Cookie")?.split(";")[0]));
  }

  async function list(subject: "cases" | "devices"): Promise<unknown> {
    const headers = { Cookie: String(cookies.get("admin")) };
    const answer = await fetch(`${url}/api/trpc/${subject}.list`, { headers });
    return JSON.parse(await answer.text()).result.data[subject];
  }
  const including = (...states: object[]) =>
    expect.arrayContaining(states.map((state) => expect.objectContaining(state)));

  expect(await list("devices")).toEqual(
    including({ status: "active" }, { status: "idle" }, { status: "revoked" }),
  );
  expect(await list("cases")).toEqual(
    including(
      { status: "draft", version: 1 },
      { status: "submitted" },
      { status: "active" },
      { status: "draft", version: 2, activeVersion: 1 },
      { lock: expect.anything() },
      { hasConflict: true },
    ),
  );
});

test("a server that has a user gets no demo", async () => {
  const site = new Site();
  await addUser(site, "ana@example.org");

  const { output } = await site.serve(demo);

  expect(output.stdout).toContain("no demo was added");
});
