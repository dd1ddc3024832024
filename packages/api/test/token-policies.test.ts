import { auditEvents } from "@fieldcase/db";
import { like } from "drizzle-orm";
import { expect, test } from "vitest";
import { password, startServer } from "./harness/index.ts";
import { outcome } from "./harness/oauth.ts";

test("by policy a copied user token signs the device out, and the log tells the story", async () => {
  const server = await startServer({ app: { onCopiedToken: "sign_out" } });
  const phone = await server.phone();
  const copy = phone.clone();
  server.clock.advance("25h");
  await phone.get("/me");
  await phone.get("/me");
  server.clock.advance("30s");
  expect(outcome(await copy.get("/me"))).toBe("401 invalid_user_token");
  expect(outcome(await phone.get("/me"))).toBe("401 invalid_user_token");

  const events = await server.db
    .select()
    .from(auditEvents)
    .where(like(auditEvents.action, "device.%"))
    .orderBy(auditEvents.id);
  const subject = { userId: phone.user.id, appId: server.app.id, deviceId: expect.any(String) };
  const acts = ["signed_in", "renewed", "flagged", "signed_out"];
  expect(events).toMatchObject(acts.map((act) => ({ ...subject, action: `device.${act}` })));
});

test("App-Version gets an updated app past the minimum, and is remembered", async () => {
  const server = await startServer();
  const phone = await server.phone("member", { appVersion: "1.9" });
  await server.operator.apps.change({ id: server.app.id, minAppVersion: "2" });
  for (const path of ["/me", "/configurations"]) {
    expect(outcome(await phone.get(path))).toBe("403 app_update_required");
  }
  expect(outcome(await phone.get("/me", { "App-Version": "2.0.1" }))).toBe("200");
  expect(outcome(await phone.get("/me"))).toBe("200");
});

test("a sign-in goes by the version that it tells, not by its old token's", async () => {
  const server = await startServer();
  const phone = await server.phone("member", { id: "phone", appVersion: "1.9" });
  await server.operator.apps.change({ id: server.app.id, minAppVersion: "2" });
  const signIn = (appVersion) =>
    phone.post("/sessions", {
      email: phone.user.email,
      password,
      device: { id: "phone", appVersion },
    });
  expect(outcome(await signIn(undefined))).toBe("403 app_update_required");
  expect(outcome(await signIn("2.0"))).toBe("201");
});
