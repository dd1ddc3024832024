import { hash, randomBytes, randomUUID } from "node:crypto";
import type { Role } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import { interruption } from "../interruption.ts";
import type { Installation } from "../programs/installation.ts";

/** A signed-in device. `headers` carries both of its tokens. */
export type Phone = { userId: string; headers: string };

export type Team = {
  addPhones(wanted: { role: Role; users: number; phonesEach?: number }): Promise<Phone[]>;
};

async function post<Body>(url: string, request: RequestInit): Promise<Body> {
  const response = await fetch(url, { method: "POST", ...request });
  if (!response.ok) throw new Error(`${url} answered ${response.status} ${await response.text()}`);
  return response.json();
}

/**
 * Signs one phone in as an app does. The others are copies of its rows, each with a token of its
 * own, as hashing ten thousand passwords would take longer than the whole run.
 */
export async function foundTeam({ command, db, target }: Installation): Promise<Team> {
  type App = { clientId: string; clientSecret: string };
  const { clientId, clientSecret } = await command<App>(["app", "add", "Benchmark"]);
  const { access_token: appToken } = await post<{ access_token: string }>(
    `${target.url}/oauth/token`,
    {
      headers: { Authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}` },
      body: new URLSearchParams({ grant_type: "client_credentials" }),
    },
  );
  const [email, password] = ["first@example.org", randomUUID()];
  await command(["user", "add", email, "--name", "Made-up user", "--password-stdin"], password);
  const first = await post<{ userToken: string }>(`${target.url}/api/v1/sessions`, {
    headers: { "App-Token": appToken, "Content-Type": "application/json" },
    body: JSON.stringify({ email, password, device: { id: "first", name: "Made-up phone" } }),
  });

  async function copy(table: string, column: string, original: string, changes: object[]) {
    interruption.throwIfAborted();
    await db.execute(sql`
      insert into ${sql.identifier(table)} select copy.*
      from ${sql.identifier(table)} original,
        json_array_elements(${JSON.stringify(changes)}::text::json) change,
        json_populate_record(original, change) copy
      where original.${sql.identifier(column)} = ${original}`);
  }

  return {
    async addPhones({ role, users, phonesEach = 1 }) {
      const userIds = Array.from({ length: users }, () => randomUUID());
      const phones = Array.from({ length: phonesEach }, () => userIds)
        .flat()
        .map((userId) => ({ userId, id: randomUUID(), token: newToken() }));
      const people = userIds.map((id) => ({ id, role, email: `${id}@example.org` }));
      await copy("users", "email", email, people);
      const devices = phones.map(({ id, userId }) => ({ id, own_id: id, user_id: userId }));
      await copy("devices", "own_id", "first", devices);
      const tokens = phones.map(({ id, token }) => ({
        device_id: id,
        hash: hash("sha256", token),
      }));
      await copy("user_tokens", "hash", hash("sha256", first.userToken), tokens);
      return phones.map(({ userId, token }) => ({
        userId,
        headers: `App-Token: ${appToken}\r\nAuthorization: Bearer ${token}\r\n`,
      }));
    },
  };
}

export function newToken(): string {
  return `fcu_${randomBytes(32).toString("base64url")}`;
}
