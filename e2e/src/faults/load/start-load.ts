import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Server } from "../machines/server.ts";
import { Ledger } from "./ledger.ts";
import { Line } from "./line.ts";
import { Load } from "./load.ts";

export const account = { email: "ana@example.org", password: "correct horse battery" };

type Options = {
  /** Reaches PostgreSQL directly. */
  database: string;
  /** Where the devices call, if not at the server itself. */
  urls?: string[];
};

/** Gives an empty server a user, an app and a form. Returns once each kind of write goes through. */
export async function startLoad(server: Server, { database, urls }: Options): Promise<Load> {
  const user = [account.email, "--name", "Ana", "--role", "admin", "--password-stdin"];
  const form = join(import.meta.dirname, "tallies.configuration.json");
  const [app] = await Promise.all([
    server.command<{ clientId: string; clientSecret: string }>(["app", "add", "Tally"]),
    server.command(["user", "add", ...user], account.password),
    server.command(["configuration", "import", form]),
  ]);
  const line = new Line(urls ?? [server.url], new Ledger());
  onTestFinished(() => line.cut());
  const { access_token: appToken } = await line.json<{ access_token: string }>("/oauth/token", {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${app.clientId}:${app.clientSecret}`)}` },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
  const load = new Load(line, { appToken, ...account }, database);
  await load.start();
  return load;
}
