import { expect, test } from "vitest";
import { issueSetupToken } from "../src/index.ts";
import { createBrowser, password, startServer } from "./harness/index.ts";

function createAdmin(browser, token, changes = {}) {
  const admin = { email: "ada@example.org", name: "Ada", password, ...changes };
  return browser.mutate("setup.createAdmin", { token, ...admin });
}

test("the setup link creates the first admin and signs them in, once", async () => {
  const { url, services } = await startServer();
  const [browser, token] = [createBrowser(url), await issueSetupToken(services)];
  expect((await browser.query("setup.status")).data).toEqual({ needed: true });
  expect((await createAdmin(browser, "wrong")).problem.code).toBe("link_expired");
  expect((await createAdmin(browser, token, { password: "short" })).status).toBe(400);

  await createAdmin(browser, token);
  expect((await browser.query("users.me")).data.user).toMatchObject({ name: "Ada", role: "admin" });
  expect((await browser.query("setup.status")).data).toEqual({ needed: false });
  const again = await createAdmin(browser, token, { email: "bo@example.org" });
  expect(again.problem.code).toBe("link_expired");
  expect(await issueSetupToken(services)).toBeUndefined();
});

test("of two links used at the same instant, one makes an admin", async () => {
  const { url, services } = await startServer();
  const tokens = [await issueSetupToken(services), await issueSetupToken(services)];
  const answers = await Promise.all(
    tokens.map((token, n) => createAdmin(createBrowser(url), token, { email: `${n}@example.org` })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 410]);
});

test("a link survives a taken address, resets no password, and lasts a day", async () => {
  const server = await startServer();
  const [browser, token] = [createBrowser(server.url), await issueSetupToken(server.services)];
  const { email } = await server.addUser();
  const taken = () => createAdmin(browser, token, { email: email.toUpperCase() });
  expect((await taken()).problem.code).toBe("email_taken");
  expect((await browser.mutate("users.resetPassword", { token, password })).status).toBe(410);
  expect((await taken()).problem.code).toBe("email_taken");
  server.clock.advance("24h");
  expect((await createAdmin(browser, token)).problem.code).toBe("link_expired");
});
