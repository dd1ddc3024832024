import { sql } from "drizzle-orm";
import { URI } from "otpauth";
import { expect } from "vitest";
import { createBrowser } from "./clients.ts";
import { succeeded } from "./http.ts";
import { password } from "./server.ts";

export const secretKey = "a key that only the tests ever use";

export const tokenOf = (link) => link.split("#")[1];

/** How the API's sign-in ends: "ok", or the error's code. */
export async function phoneSignIn(server, { email }, more = {}) {
  const request = { email, password, device: { id: crypto.randomUUID() }, ...more };
  return (await server.appOnly().post("/sessions", request)).body.code ?? "ok";
}

/** How the dashboard's sign-in ends: "ok", or the error's code. */
export async function browserSignIn(server, { email }, more = {}) {
  const request = { email, password, ...more };
  const { problem } = await createBrowser(server.url).mutate("browserSessions.signIn", request);
  return problem?.code ?? "ok";
}

/** Calls a procedure as somebody who is not signed in. */
export const asVisitor = (server, procedure, input) =>
  createBrowser(server.url).mutate(procedure, input);

/** Turns two-step sign-in on, and moves the clock past the code that this used up. */
export async function turnTotpOn(server, browser) {
  const { secret, uri } = succeeded(await browser.mutate("totp.begin", { password })).result.data;
  const code = (secondsAhead = 0) =>
    URI.parse(uri).generate({ timestamp: server.clock.now().getTime() + secondsAhead * 1_000 });
  const confirmed = succeeded(await browser.mutate("totp.confirm", { totp: code() }));
  server.clock.advance("5m");
  return { secret, code, recoveryCodes: confirmed.result.data.recoveryCodes };
}

/** What the audit log holds about a user's account, oldest first. */
export async function accountEvents(server, user) {
  const rows = await server.db.execute(
    sql`select action from audit_events where user_id = ${user.id} and action like 'user.%' order by id`,
  );
  return rows.map(({ action }) => action);
}

/** Resolves once this many requests wait for a lock in the server's database. */
export function untilWaiting(server, requests) {
  const waiting = sql`select 1 from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`;
  return expect.poll(() => server.db.execute(waiting), { timeout: 20_000 }).toHaveLength(requests);
}
