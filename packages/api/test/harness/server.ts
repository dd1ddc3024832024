import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addSeconds, parseDuration } from "@fieldcase/core";
import { connectDatabase } from "@fieldcase/db";
import { createTestDatabase } from "@fieldcase/db/testing";
import { serve } from "@hono/node-server";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import {
  createApi,
  createServices,
  diskImageStore,
  operatorCaller,
  s3ImageStore,
} from "../../src/index.ts";
import { createBrowser, createPhone } from "./clients.ts";
import { send, succeeded } from "./http.ts";

export const password = "correct horse battery staple";

/** Stands still until a test moves it: `clock.advance("25h")`. */
function createClock(start) {
  let now = start;
  return {
    now: () => now,
    advance(duration) {
      now = addSeconds(now, parseDuration(duration));
    },
  };
}

/** One server process's worth: a pool, caches and a port. It is stopped when the test ends. */
async function listen({ database, imageDirectory, clock, logs, settings, s3 }) {
  const { db, close } = connectDatabase(database.url);
  const log = pino({ level: "warn" }, { write: (line) => logs.push(JSON.parse(line)) });
  const imageStore = s3 ? s3ImageStore(s3, imageDirectory) : diskImageStore(imageDirectory);
  const services = createServices({ db, imageStore, clock, log, settings });
  const http = serve({ fetch: createApi(services).fetch, hostname: "127.0.0.1", port: 0 });
  await once(http, "listening");
  const stop = async () => {
    http.closeAllConnections();
    http.close();
    await services.lookout.close();
    await services.mailer?.finish();
    await close();
  };
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${http.address().port}`, services, stop };
}

/**
 * A server on a database of its own, with one app and the given configurations. The test fails
 * if the server logs an error, unless it takes that line out of `logs`.
 */
export async function startServer({
  configurations = [],
  app: appOptions = {},
  settings = {},
  s3 = undefined,
  now = new Date("2031-03-03T09:00:00Z"),
} = {}) {
  const database = await createTestDatabase();
  const imageDirectory = await mkdtemp(join(tmpdir(), "fieldcase-images-"));
  const shared = { database, imageDirectory, clock: createClock(now), logs: [], settings, s3 };
  onTestFinished(async () => {
    await database.drop();
    await rm(imageDirectory, { recursive: true, force: true });
    expect(shared.logs.filter(({ level }) => level >= 50)).toEqual([]);
  });
  const { url, services, stop } = await listen(shared);
  const operator = operatorCaller(services);
  let people = 0;

  const server = {
    ...shared,
    url,
    services,
    stop,
    db: services.db,
    /** What the command line can do. */
    operator,
    /** A second server on the same database, images and clock. */
    startPeer: () => listen(shared),
    import: (configuration) => operator.configurations.import({ configuration }),

    /** Registers an app, and fetches its first app token. */
    async addApp(options = {}) {
      const app = await operator.apps.add({ name: "Survey app", ...options });
      return { ...app, appToken: await server.appToken(app) };
    },
    async appToken({ clientId, clientSecret }) {
      const form = {
        grant_type: "client_credentials",
        client_id: clientId,
        client_secret: clientSecret,
      };
      const answer = await send(
        `${url}/oauth/token`,
        "POST",
        { "Content-Type": "application/x-www-form-urlencoded" },
        String(new URLSearchParams(form)),
      );
      return succeeded(answer).access_token;
    },
    async addUser(role = "member", name = `${role} ${++people}`) {
      const email = `${name.toLowerCase().replaceAll(" ", ".")}@example.org`;
      return (await operator.users.add({ email, name, role, password })).user;
    },
    /** A client with an app token and no user. */
    appOnly: (app = server.app) => createPhone(url, { appToken: app.appToken }),
    /** A signed-in device: of this user, or of a new one with this role. */
    async phone(who = "member", { app = server.app, ...device } = {}) {
      const user = typeof who === "string" ? await server.addUser(who) : who;
      const request = {
        email: user.email,
        password,
        device: { id: crypto.randomUUID(), ...device },
      };
      const session = succeeded(await server.appOnly(app).post("/sessions", request));
      return createPhone(url, { appToken: app.appToken, ...session });
    },
    /** A signed-in dashboard: of this user, or of a new one with this role. */
    async browser(who = "admin") {
      const user = typeof who === "string" ? await server.addUser(who) : who;
      const browser = Object.assign(createBrowser(url), { user });
      succeeded(await browser.mutate("browserSessions.signIn", { email: user.email, password }));
      return browser;
    },
  };
  if (appOptions) server.app = await server.addApp(appOptions);
  for (const configuration of configurations) await server.import(configuration);
  return server;
}
