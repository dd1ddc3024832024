import { expect, test } from "vitest";
import { procedureFacts, procedures } from "../src/rest/procedure-facts.ts";
import { casePath, succeeded, twoDevicesWithCase } from "./harness/index.ts";

const refused = { status: 403, code: "insufficient_scope" };

/** The procedures behind a user, by name. */
function proceduresWhere(fits) {
  return Object.keys(procedures).filter((name) => {
    const { access, procedure } = procedureFacts(name);
    return access !== "anyone" && access !== "app" && fits(access, procedure._def.type);
  });
}

async function through(server, scope, who) {
  return server.phone(who, { app: await server.addApp({ scope }) });
}

test("a read-only app reads, and of all mutations can only sign out", async () => {
  const { server, bridge } = await twoDevicesWithCase();
  const viewer = await through(server, "read", "admin");
  expect((await viewer.read(bridge)).data).toEqual(bridge.data);
  expect((await viewer.follow()).changes).toHaveLength(1);

  const upload = await viewer.patch(bridge, { span: 13 });
  expect(upload.body).toMatchObject({ ...refused, scope: "write" });
  expect(upload.headers.get("WWW-Authenticate")).toBe(
    'Bearer error="insufficient_scope", scope="write"',
  );
  const image = `/images/${crypto.randomUUID()}`;
  expect((await viewer.put(image, "bytes")).body).toMatchObject(refused);
  expect((await viewer.post("/images", new FormData())).body).toMatchObject(refused);
  expect((await viewer.get(image)).status).toBe(404);

  const allowed = [];
  for (const name of proceduresWhere((_, type) => type === "mutation")) {
    const { problem } = await viewer.mutate(name, {});
    if (problem?.code === "insufficient_scope") continue;
    allowed.push(name);
    viewer.userToken = (await server.phone(viewer.user, { app: viewer })).userToken;
  }
  expect(allowed.sort()).toEqual(["devices.signOutOwn", "sessions.signOut", "sessions.signOutAll"]);
  expect((await viewer.delete("/sessions/current")).status).toBe(204);
});

test("a writing app lets a reviewer edit and submit any case, but not publish or return", async () => {
  const { server, reviewer, bridge } = await twoDevicesWithCase();
  const writer = await through(server, "write", reviewer.user);
  const edited = succeeded(await writer.patch(bridge, { span: 13 })).case;
  const submitted = succeeded(await writer.step("submit", edited)).case;
  for (const step of ["publish", "return"]) {
    const { body } = await writer.step(step, submitted, { comment: "Seen" });
    expect(body).toMatchObject({ ...refused, scope: "review" });
  }
  expect((await reviewer.step("publish", submitted)).status).toBe(200);
});

test("all that only a reviewer's role allows takes the review scope", async () => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const writer = await through(server, "write", reviewer.user);
  await phone.patch(bridge, { span: 13 });
  const { heldEditId } = (await tablet.patch(bridge, { span: 14 })).body;
  await phone.put(casePath(bridge, "/lock"));
  const own = await writer.create("bridges", { name: "Own bridge" });
  await writer.step("submit", own);
  const [device] = (await tablet.query("devices.list")).data.devices;
  const browser = await server.browser(phone.user);
  const [session] = (await browser.query("tokens.list", { kind: "browser" })).data.tokens;
  const { id: user } = await server.addUser();

  const at = (rest) => casePath(bridge, rest);
  const acts = {
    "break a lock": (by) => by.delete(at("/lock")),
    "discard another's held edit": (by) =>
      by.post(at(`/held-edits/${heldEditId}/resolve`), { discard: true }),
    "add a person": (by) => by.put(at(`/people/${user}`)),
    "remove a person": (by) => by.delete(at(`/people/${user}`)),
    "hand over": (by) => by.post(at("/hand-over"), { user }),
    "delete another's case": (by) => by.delete(at("")),
    "restore it": (by) => by.post(at("/restore")),
    "delete their own submitted case": (by) => by.delete(casePath(own)),
    "revoke a device": (by) => by.mutate("devices.revoke", { id: device.id }),
    "revoke a browser": (by) => by.mutate("tokens.revoke", { kind: "browser", id: session.id }),
  };
  for (const [name, act] of Object.entries(acts)) {
    const answer = await act(writer);
    expect(answer.problem ?? answer.body, name).toMatchObject({ ...refused, scope: "review" });
    expect((await act(reviewer)).status, name).toBeLessThan(300);
  }
});

test("a writing app does all that a case's owner may, and a role is still asked for first", async () => {
  const { server } = await twoDevicesWithCase();
  const owner = await through(server, "write", "member");
  const bridge = await owner.create("bridges", { name: "Ford bridge" });
  await owner.patch(bridge, { span: 1 });
  const { heldEditId } = (await owner.patch(bridge, { span: 2 })).body;
  succeeded(
    await owner.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), { discard: true }),
  );
  succeeded(await owner.put(casePath(bridge, "/lock")));
  succeeded(await owner.delete(casePath(bridge, "/lock")));
  expect((await owner.step("publish", bridge)).body.code).toBe("forbidden");
  expect((await owner.delete(casePath(bridge))).status).toBe(204);
  expect((await owner.post(casePath(bridge, "/restore"))).status).toBe(200);
});

test("through any app an admin is a reviewer, so a token cannot widen itself", async () => {
  const { server, reviewer } = await twoDevicesWithCase();
  const admin = await server.phone("admin");
  expect((await admin.get("/me")).body.user.role).toBe("admin");

  const names = proceduresWhere((access) => access === "admin");
  expect(names).toEqual(expect.arrayContaining(["apps.list", "apps.change", "users.add"]));
  for (const name of names) {
    const call = procedures[name]._def.type === "query" ? admin.query : admin.mutate;
    expect((await call(name, {})).problem, name).toMatchObject(refused);
  }

  const dashboard = await server.browser(admin.user);
  const { devices } = (await dashboard.query("devices.list")).data;
  const [staffs, members] = [reviewer.device.name, "Phone"].map(
    (name) => devices.find((device) => device.name === name).id,
  );
  expect((await admin.mutate("devices.revoke", { id: staffs })).problem.code).toBe("not_found");
  const reset = await admin.mutate("devices.revoke", { id: members, forcePasswordReset: true });
  expect(reset.problem).toMatchObject(refused);
  expect((await admin.query("tokens.list", { kind: "app" })).data.tokens).toEqual([]);
});

test("a changed scope holds for the tokens that are already out", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.operator.apps.change({ id: server.app.id, scope: "read" });
  expect((await phone.patch(bridge, { span: 13 })).body).toMatchObject(refused);
  await server.operator.apps.change({ id: server.app.id, scope: "write" });
  expect((await phone.patch(bridge, { span: 13 })).body.outcome).toBe("updated");
});
