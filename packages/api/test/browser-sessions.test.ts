import { expect, test } from "vitest";
import { createBrowser, password, startServer } from "./harness/index.ts";

const statusOf = async (browser) => (await browser.query("users.me")).status;
const foreignOrigins = [undefined, "null", "https://elsewhere.example", "http://127.0.0.1:1"];

test("signing in sets a cookie that scripts cannot read", async () => {
  const server = await startServer();
  const user = await server.addUser("reviewer");
  const browser = createBrowser(server.url);
  const signIn = (password) =>
    browser.mutate("browserSessions.signIn", { email: user.email, password });
  expect((await signIn("wrong")).problem.code).toBe("invalid_credentials");
  expect(browser.cookie).toBeUndefined();

  const { headers, data } = await signIn(password);
  expect(data).toEqual({ user });
  expect(headers.getSetCookie()[0].split("; ")).toEqual(
    expect.arrayContaining(["HttpOnly", "SameSite=Lax", "Path=/"]),
  );
  expect((await browser.query("users.me")).data).toEqual({ user, device: null });
});

test("signing out, or in again, ends the old cookie on the server", async () => {
  const server = await startServer();
  const browser = await server.browser();
  for (const [procedure, input] of [
    ["browserSessions.signIn", { email: browser.user.email, password }],
    ["browserSessions.signOut", undefined],
  ]) {
    const kept = Object.assign(createBrowser(server.url), { cookie: browser.cookie });
    expect(await statusOf(kept)).toBe(200);
    await browser.mutate(procedure, input);
    expect((await kept.query("users.me")).problem.code).toBe("authentication_required");
  }
});

test("another site's page can neither write with the cookie nor sign in or out", async () => {
  const server = await startServer();
  const browser = await server.browser();
  for (const Origin of foreignOrigins) {
    for (const [procedure, input] of [
      ["apps.add", { name: "Planted" }],
      ["browserSessions.signIn", { email: browser.user.email, password }],
      ["browserSessions.signOut", undefined],
    ]) {
      const { problem } = await browser.mutate(procedure, input, { Origin });
      expect(problem?.code, `${procedure} from ${Origin}`).toBe("forbidden");
    }
  }
  expect((await browser.query("browserSessions.signOut")).problem.code).toBe("invalid_request");
  expect((await browser.query("users.me", undefined, { Origin: undefined })).status).toBe(200);
});

test("a session ends after seven days unused, counted from its last use", async () => {
  const server = await startServer();
  const [used, unused] = [await server.browser(), await server.browser()];
  server.clock.advance("2d");
  expect(await statusOf(used)).toBe(200);
  server.clock.advance("167h");
  expect([await statusOf(used), await statusOf(unused)]).toEqual([200, 401]);
  server.clock.advance("169h");
  expect(await statusOf(used)).toBe(401);
});

test("a session ends after 30 days, however much it is used", async () => {
  const server = await startServer();
  const browser = await server.browser();
  for (const wait of ["6d", "6d", "6d", "6d", "5d", "23h"]) {
    server.clock.advance(wait);
    expect(await statusOf(browser)).toBe(200);
  }
  server.clock.advance("1h");
  expect(await statusOf(browser)).toBe(401);
});

test("a request with a token header is judged by its tokens alone", async () => {
  const server = await startServer();
  const [browser, phone] = [await server.browser(), await server.phone()];
  const me = (headers) => browser.query("users.me", undefined, headers);
  const [app, user] = [{ "App-Token": phone.appToken }, `Bearer ${phone.userToken}`];
  expect((await me({ ...app, Authorization: user })).data.user).toEqual(phone.user);
  expect((await me(app)).problem.code).toBe("authentication_required");
  expect((await me({ Authorization: user })).problem.code).toBe("invalid_app_token");
  expect((await me({ CTOKEN: "wrong" })).problem.code).toBe("invalid_app_token");
});

test("plain REST routes ignore the cookie, and image routes accept it", async () => {
  const browser = await (await startServer()).browser();
  const get = async (path) => (await browser.request("GET", `/api/v1${path}`)).body.code;
  expect(await get("/me")).toBe("invalid_app_token");
  expect(await get(`/images/${crypto.randomUUID()}`)).toBe("not_found");
});
