import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { password, startServer } from "./harness/index.ts";

const kinds = ["app", "user", "browser"];
const list = async (who, kind) => (await who.query("tokens.list", { kind })).data.tokens;
const revoke = (who, { kind, id }) => who.mutate("tokens.revoke", { kind, id });

test("an admin sees active tokens of each kind with their expiry, and no secret", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const phone = await server.phone("member", { name: "Pixel" });
  const tokens = (await Promise.all(kinds.map((kind) => list(admin, kind)))).flat();
  expect(tokens).toMatchObject([
    { kind: "app", app: "Survey app", expiresAt: "2031-04-02T09:00:00.000Z" },
    { kind: "user", user: phone.user, device: "Pixel", expiresAt: "2031-03-04T09:00:00.000Z" },
    { kind: "browser", user: admin.user, current: true },
  ]);
  expect(JSON.stringify(tokens)).not.toMatch(/fc[a-z]_|[0-9a-f]{64}/);

  server.clock.advance("31d");
  const later = await server.browser(admin.user);
  expect([await list(later, "app"), await list(later, "user")]).toEqual([[], []]);
  expect(await list(later, "browser")).toMatchObject([{ current: true }]);
});

test("revoking an app token leaves the app's other tokens and its user tokens alive", async () => {
  const server = await startServer();
  const [admin, reviewer] = [await server.browser(), await server.browser("reviewer")];
  const phone = await server.phone();
  const [token] = await list(admin, "app");
  const appToken = await server.appToken(server.app);
  expect(await list(reviewer, "app")).toEqual([]);
  expect((await revoke(reviewer, token)).problem.code).toBe("forbidden");
  expect((await revoke(admin, token)).status).toBe(200);
  expect((await phone.get("/me")).body.code).toBe("invalid_app_token");
  expect((await phone.clone({ appToken }).get("/me")).status).toBe(200);
  expect((await revoke(admin, token)).problem.code).toBe("not_found");
});

test.each([
  ["user", "phone"],
  ["browser", "browser"],
])("a reviewer revokes a member's %s token, and not an admin's", async (kind, client) => {
  const server = await startServer();
  const reviewer = await server.browser("reviewer");
  const [member, admin] = [await server[client]("member"), await server[client]("admin")];
  const tokenOf = async (who, { user }) =>
    (await list(who, kind)).find((token) => token.user.id === user.id);
  expect(await tokenOf(reviewer, admin)).toBeUndefined();
  expect((await revoke(reviewer, await tokenOf(admin, admin))).problem.code).toBe("not_found");
  expect((await revoke(reviewer, await tokenOf(reviewer, member))).status).toBe(200);
  expect((await member.query("users.me")).status).toBe(401);
  expect((await admin.query("users.me")).status).toBe(200);
  expect(await tokenOf(reviewer, member)).toBeUndefined();
});

test("no table and no log holds a secret, even of calls with an Idempotency-Key", async () => {
  const server = await startServer();
  const [admin, phone] = [await server.browser(), await server.phone()];
  const first = phone.userToken;
  server.clock.advance("25h");
  await phone.get("/me");
  const key = { "Idempotency-Key": "once" };
  const app = (await admin.mutate("apps.add", { name: "Script" }, key)).data;
  const { user } = await server.phone("member", { name: "Lost" });
  const [{ id }] = (await admin.query("devices.list", { q: user.email })).data.devices;
  const { data } = await admin.mutate("devices.revoke", { id, forcePasswordReset: true }, key);

  const [{ dump }] = await server.db.execute(
    sql`select schema_to_xml('public', true, false, '')::text as dump`,
  );
  const stored = dump + JSON.stringify(server.logs);
  expect(stored).toContain("$argon2id$");
  const secrets = [first, phone.userToken, phone.appToken, app.clientSecret];
  for (const secret of [...secrets, admin.cookie, data.resetLink, password]) {
    expect(stored).not.toContain(secret.slice(-20));
  }
});
