import { expect, test } from "vitest";
import { send, startServer } from "./harness/index.ts";

const grant = "grant_type=client_credentials";
const basic = (id, secret) => ({ Authorization: `Basic ${btoa(`${id}:${secret}`)}` });
const appRefused = {
  status: 401,
  code: "invalid_app_token",
  title: "Client Authentication Failed",
};

function askForToken(server, form, headers = {}) {
  const type = { "Content-Type": "application/x-www-form-urlencoded" };
  return send(`${server.url}/oauth/token`, "POST", { ...type, ...headers }, form);
}

test("an app trades its id and secret for a token, by HTTP Basic or in the form", async () => {
  const server = await startServer();
  const { clientId, clientSecret } = server.app;
  const answers = [
    await askForToken(server, grant, basic(clientId, clientSecret)),
    await askForToken(server, grant, basic(clientId.replace("_", "%5F"), clientSecret)),
    await askForToken(server, `${grant}&client_id=${clientId}&client_secret=${clientSecret}`),
  ];
  for (const { status, headers, body } of answers) {
    expect(status).toBe(200);
    expect(headers.get("Cache-Control")).toBe("no-store");
    expect(body).toEqual({
      access_token: expect.stringMatching(/^fca_[\w-]{43}$/),
      token_type: "Bearer",
      expires_in: 30 * 86_400,
    });
    const app = server.appOnly({ appToken: body.access_token });
    expect((await app.get("/configurations")).status).toBe(200);
  }
  expect(new Set(answers.map(({ body }) => body.access_token)).size).toBe(3);
});

test("wrong credentials get invalid_client and a Basic challenge", async () => {
  const server = await startServer();
  const { clientId, clientSecret } = server.app;
  const other = await server.addApp();
  for (const credentials of [
    basic(clientId, "wrong"),
    basic(clientId, other.clientSecret),
    basic("app_unknown", clientSecret),
    basic("\0", "%"),
    { Authorization: "Basic !!!" },
    {},
  ]) {
    const { status, headers, body } = await askForToken(server, grant, credentials);
    expect([status, body.error]).toEqual([401, "invalid_client"]);
    expect(headers.get("WWW-Authenticate")).toMatch(/^Basic /);
  }
});

test("a faulty token request is refused as RFC 6749 says", async () => {
  const server = await startServer();
  const credentials = basic(server.app.clientId, server.app.clientSecret);
  for (const [form, error] of [
    ["", "invalid_request"],
    ['{"grant_type":"client_credentials"}', "invalid_request"],
    [`${grant}&${grant}`, "invalid_request"],
    [new Uint8Array([0xff, 0xfe]), "invalid_request"],
    ["grant_type=password", "unsupported_grant_type"],
  ]) {
    const { status, body } = await askForToken(server, form, credentials);
    expect([status, body.error], String(form)).toEqual([400, error]);
  }
  const read = await send(`${server.url}/oauth/token?${grant}`, "GET", credentials);
  expect([read.status, read.body.error]).toEqual([405, "invalid_request"]);
  expect(read.headers.get("Allow")).toBe("POST");
});

test("an OAuth client finds the token endpoint in the server's metadata", async () => {
  const { url } = await startServer();
  const { body } = await send(`${url}/.well-known/oauth-authorization-server`, "GET", {});
  expect(body).toMatchObject({
    issuer: url,
    token_endpoint: `${url}/oauth/token`,
    grant_types_supported: expect.arrayContaining(["client_credentials"]),
    response_types_supported: ["code"],
  });
});

test("an app token lasts 30 days, and the next one serves the same user token", async () => {
  const server = await startServer();
  const phone = await server.phone();
  server.clock.advance("2591999s");
  expect((await phone.get("/me")).status).toBe(200);
  server.clock.advance("1s");
  expect((await phone.get("/me")).body).toMatchObject(appRefused);
  phone.appToken = await server.appToken(server.app);
  expect((await phone.get("/me")).status).toBe(200);
});

test("the app is checked first, whatever the user token is", async () => {
  const server = await startServer();
  const phone = await server.phone();
  for (const appToken of [undefined, "", "wrong", phone.userToken, server.app.clientSecret]) {
    for (const userToken of [undefined, "wrong", phone.userToken]) {
      expect((await phone.clone({ appToken, userToken }).get("/me")).body).toMatchObject(
        appRefused,
      );
    }
    expect((await server.appOnly({ appToken }).post("/sessions", {})).body).toMatchObject(
      appRefused,
    );
  }
});

test("CTOKEN means the same as App-Token", async () => {
  const server = await startServer();
  const phone = (await server.phone()).clone({ appToken: undefined });
  expect((await phone.get("/me", { CTOKEN: server.app.appToken })).status).toBe(200);
  expect((await phone.get("/me", { CTOKEN: "wrong" })).body).toMatchObject(appRefused);
});

test("only an admin adds an app, with durations that make sense", async () => {
  const server = await startServer();
  const [admin, reviewer] = [await server.browser(), await server.browser("reviewer")];
  expect((await reviewer.mutate("apps.add", { name: "Mine" })).problem.code).toBe("forbidden");
  for (const fault of [{ idle: "0" }, { maxAge: "0s" }, { renewWithin: "-1d" }, { idle: "soon" }]) {
    const { problem } = await admin.mutate("apps.add", { name: "Script", ...fault });
    expect(problem.errors).toMatchObject([{ path: `/${Object.keys(fault)}` }]);
  }
  const { data } = await admin.mutate("apps.add", { name: "Script" });
  expect(await server.appToken(data)).toMatch(/^fca_/);
});
