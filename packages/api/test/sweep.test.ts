import { utimes } from "node:fs/promises";
import { dpopProofs, guessCounts } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { keepSweeping, sweep } from "../src/index.ts";
import { sweepers } from "../src/sweep/sweepers.ts";
import { asVisitor, tokenOf } from "./harness/accounts.ts";
import { bridges, casePath, password, startServer, succeeded } from "./harness/index.ts";
import { createOAuthApp, redirectUri } from "./harness/oauth.ts";
import { photo } from "./harness/pictures.ts";
import { startUpload } from "./harness/tus.ts";

/** Leaves one of everything that can die, and gives a request that presents each. */
async function oneOfEverything(server) {
  const { app, operator } = server;
  const phone = await server.phone();
  const [replaced, tab] = [phone.clone(), await server.browser(phone.user)];
  const client = createOAuthApp(server.url, app, tab);
  const [unused, used] = [await client.authorize(), await client.authorize()];
  const granted = succeeded(await client.trade(used.code));
  server.clock.advance("25h");
  const bridge = await phone.create("bridges", { name: "Mill bridge" });
  succeeded(await phone.put(casePath(bridge, "/lock")));
  const create = (device) =>
    device.post("/cases/bridges", { data: {} }, { "Idempotency-Key": "once" });
  succeeded(await create(phone));
  const { link } = await operator.users.invite({
    email: "ivy@example.org",
    name: "Ivy",
    role: "member",
  });
  const rotated = createOAuthApp(server.url, await server.addApp(), tab);
  await operator.apps.rotateSecret({ id: rotated.id });
  await asVisitor(server, "browserSessions.signIn", { email: phone.user.email, password: "wrong" });
  await server.db.insert(dpopProofs).values({ hash: "seen", expiresAt: server.clock.now() });
  const upload = await startUpload(phone, 100);
  succeeded(await upload.send(0, Buffer.alloc(10)));
  succeeded(await phone.put(`/images/${crypto.randomUUID()}`, await photo()));
  await utimes((await server.services.imageStore.scratch()).directory, 0, 0);

  return async () => {
    const fresh = { appToken: await server.appToken(app) };
    const editor = await server.phone(phone.user, { app: fresh });
    return {
      newestToken: () => phone.clone(fresh).get("/me"),
      replacedToken: () => replaced.clone(fresh).get("/me"),
      appToken: () => server.appOnly().get("/configurations"),
      oldSecret: () => rotated.post("token", { grant_type: "client_credentials" }),
      accessToken: () => client.me(granted),
      refreshToken: () => client.refresh(granted),
      unusedCode: () => client.trade(unused.code),
      usedCode: () => client.trade(used.code),
      session: () => tab.query("users.me"),
      link: () => asVisitor(server, "users.readInvitation", { token: tokenOf(link) }),
      lock: () => editor.put(casePath(bridge, "/lock")),
      repeat: () => create(editor),
      signIn: () =>
        asVisitor(server, "browserSessions.signIn", { email: phone.user.email, password }),
      upload: () => upload.on(editor).head(),
      devices: () => editor.query("devices.list"),
    };
  };
}

/** Each answer, with what the request wrote rolled back, and without the tokens that it issued. */
async function answers({ db, services }, requests) {
  const answered = {};
  for (const [name, request] of Object.entries(requests)) {
    const undone = db.transaction(async (tx) => {
      services.db = tx;
      const { status, text } = await request();
      answered[name] = `${status} ${text.replace(/fc[a-z]_[\w-]{43}/g, "a new token")}`;
      tx.rollback();
    });
    await expect(undone).rejects.toThrow("Rollback");
  }
  services.db = db;
  return answered;
}

test("every request is answered the same before and after a sweep, at any age", async () => {
  const server = await startServer({
    configurations: [bridges],
    app: { redirectUris: [redirectUri] },
  });
  const prepare = await oneOfEverything(server);
  const swept = new Set();
  let after = {};
  for (const time of ["1m", "30m", "8d", "23d", "40d", "400d"]) {
    server.clock.advance(time);
    const requests = await prepare();
    const before = await answers(server, requests);
    const { removed, failed } = await sweep(server.services);
    after = await answers(server, requests);
    expect(after, `after another ${time}`).toEqual(before);
    expect(failed).toEqual([]);
    for (const [name, count] of Object.entries(removed)) if (count > 0) swept.add(name);
  }
  expect(swept).toEqual(new Set(sweepers.map(({ name }) => name)));
  expect(after).toMatchObject({
    newestToken: expect.stringContaining("user_token_expired"),
    accessToken: expect.stringContaining("access_token_expired"),
    repeat: expect.stringMatching(/^201 .*bridges_2"/),
  });
});

test("a replaced token still flags its device after a sweep, while the sign-in lasts", async () => {
  const server = await startServer({ app: { renewWithin: "100d" } });
  const phone = await server.phone();
  const copy = phone.clone();
  server.clock.advance("25h");
  await phone.get("/me");
  await phone.get("/me");
  server.clock.advance("60d");
  await sweep(server.services);

  const fresh = { appToken: await server.appToken(server.app) };
  expect((await copy.clone(fresh).get("/me")).status).toBe(401);
  const [{ flaggedAt }] = (await phone.clone(fresh).query("devices.list")).data.devices;
  expect(flaggedAt).toBe(server.clock.now().toISOString());
});

function addDeadRows({ db }, count) {
  return db.execute(sql`insert into guess_counts
    select n::text, 1, '2020-01-01' from generate_series(1, ${count}::int) n`);
}

test("a row outlives its end by ten minutes, for a server whose clock is behind", async () => {
  const { db, clock, services } = await startServer();
  await db.insert(guessCounts).values({ key: "new", guesses: 1, expiresAt: clock.now() });
  clock.advance("599s");
  expect((await sweep(services)).removed["guess counts"]).toBe(0);
  clock.advance("1s");
  expect((await sweep(services)).removed["guess counts"]).toBe(1);
});

test("two servers share the work, and wait for no row that a request holds", async () => {
  const server = await startServer();
  const peer = await server.startPeer();
  await addDeadRows(server, 500);
  await server.db.transaction(async (tx) => {
    await tx.select().from(guessCounts).where(eq(guessCounts.key, "7")).for("update");
    const reports = await Promise.all(
      [server, peer].map(({ services }) => sweep(services, { batchSize: 20 })),
    );
    expect(reports.flatMap(({ failed }) => failed)).toEqual([]);
    expect(reports[0].removed["guess counts"] + reports[1].removed["guess counts"]).toBe(499);
  });
  expect(await server.db.select().from(guessCounts)).toMatchObject([{ key: "7" }]);
});

test("a stop ends the sweep after the batch under way", async () => {
  const server = await startServer();
  await addDeadRows(server, 50);
  const counts = sweepers.filter(({ name }) => name === "guess counts");
  await keepSweeping(server.services, { sweepers: counts, batchSize: 20 })[Symbol.asyncDispose]();
  expect(await server.db.$count(guessCounts)).toBe(30);
});

test("a part that fails is logged, and stops neither the other parts nor the schedule", async () => {
  const server = await startServer();
  await server.db.execute(sql`alter table locks rename to mislaid`);
  await using _sweeping = keepSweeping(server.services, { pauseMs: 5 });
  for (let round = 0; round < 2; round++) {
    await addDeadRows(server, 3);
    await expect.poll(() => server.db.$count(guessCounts), { timeout: 20_000 }).toBe(0);
  }
  expect(server.logs[0]).toMatchObject({ level: 40, sweeper: "locks" });
});
