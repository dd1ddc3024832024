import { expect, test } from "vitest";
import { send } from "./harness/http.ts";
import { password, startServer } from "./harness/index.ts";

const behindProxy = { settings: { trustedProxies: ["127.0.0.1"] } };
const plain = { "X-Forwarded-For": "198.51.100.7", "X-Forwarded-Proto": "http" };
const encrypted = { ...plain, "X-Forwarded-Proto": "https" };

test("plain HTTP from another machine is refused, with the way to set HTTPS up", async () => {
  const server = await startServer(behindProxy);
  const phone = await server.phone();
  for (const path of ["/me", "/api/trpc/users.me"]) {
    const { status, body } = await phone.get(path, plain);
    expect([status, body.code]).toEqual([403, "https_required"]);
    expect(body.detail).toMatch(/--tls-cert.*FIELDCASE_TRUSTED_PROXIES/);
    expect((await phone.get(path, encrypted)).status).toBe(200);
  }
  const { body } = await send(`${server.url}/oauth/token`, "POST", plain, "grant_type=x");
  expect(body.error_description).toContain("--tls-cert");
  expect((await send(`${server.url}/healthz`, "GET", plain)).status).toBe(200);
});

test("an operator can allow plain HTTP", async () => {
  const server = await startServer({ settings: { ...behindProxy.settings, allowHttp: true } });
  expect((await (await server.phone()).get("/me", plain)).status).toBe(200);
});

test("behind an HTTPS proxy the cookie is Secure, and the outer origin is the server's own", async () => {
  const server = await startServer(behindProxy);
  const { email } = await server.addUser();
  const outer = { "X-Forwarded-Host": "cases.example", Origin: "https://cases.example" };
  const { status, headers } = await send(
    `${server.url}/api/trpc/browserSessions.signIn`,
    "POST",
    { ...encrypted, ...outer },
    { email, password },
  );
  expect(status).toBe(200);
  expect(headers.getSetCookie()[0]).toMatch(/^fieldcase_session=.*; Secure/);
  expect(headers.get("Strict-Transport-Security")).toBe("max-age=31536000");
});

test("answers and refusals alike carry the security headers", async () => {
  const phone = await (await startServer()).phone();
  for (const path of ["/me", "/nothing", "/api/trpc/users.me", "/oauth/nothing"]) {
    const { headers } = await phone.get(path);
    expect(headers.get("X-Content-Type-Options")).toBe("nosniff");
    expect(headers.get("Content-Security-Policy")).toContain("default-src 'none'");
    expect(headers.has("Strict-Transport-Security")).toBe(false);
  }
});

test("a page reads answers only from an origin that the calling app lists", async () => {
  const Origin = "https://survey.example";
  const server = await startServer({ app: { origins: [Origin] } });
  const listed = await server.phone();
  const unlisted = await server.phone("member", { app: await server.addApp() });
  const allowed = ({ headers }) => headers.get("Access-Control-Allow-Origin");
  const preflight = (origin) =>
    send(`${server.url}/api/v1/me`, "OPTIONS", {
      Origin: origin,
      "Access-Control-Request-Method": "GET",
      "Access-Control-Request-Headers": "app-token,authorization",
    });

  expect(allowed(await preflight(Origin))).toBe(Origin);
  const answer = await listed.get("/me", { Origin });
  expect(allowed(answer)).toBe(Origin);
  expect(answer.headers.get("Access-Control-Expose-Headers")).toContain("User-Token,");
  expect(answer.headers.has("Access-Control-Allow-Credentials")).toBe(false);
  expect(allowed(await listed.get("/me", { Origin, "App-Token": "expired" }))).toBe(Origin);

  expect(allowed(await unlisted.get("/me", { Origin }))).toBeNull();
  for (const other of [`${Origin}.example`, "http://survey.example", "null"]) {
    expect(allowed(await preflight(other))).toBeNull();
    expect(allowed(await listed.get("/me", { Origin: other }))).toBeNull();
  }
});
