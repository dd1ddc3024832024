import { randomBytes } from "node:crypto";
import type { operatorCaller } from "@fieldcase/api";
import type { Role } from "@fieldcase/core";
import { Device, type Stage } from "./device.ts";

export type Operator = ReturnType<typeof operatorCaller>;
export type Account = { email: string; name: string; role: Role; password: string };

export type Team = {
  app: { clientId: string; clientSecret: string };
  people: Record<"ines" | "tomas" | "amara" | "jonas" | "mei" | "luis", Account>;
  signIn(account: Account, deviceName: string, platform: string): Promise<Device>;
};

export async function addTeam(stage: Stage, operator: Operator): Promise<Team> {
  async function add(login: string, name: string, role: Role): Promise<Account> {
    const password = randomBytes(9).toString("hex");
    const account = { email: `${login}@example.org`, name, role, password };
    await operator.users.add(account);
    return account;
  }

  const people = {
    ines: await add("ines", "Inés Carvallo", "admin"),
    tomas: await add("tomas", "Tomás Okafor", "reviewer"),
    amara: await add("amara", "Amara Diallo", "member"),
    jonas: await add("jonas", "Jonas Lindqvist", "member"),
    luis: await add("luis", "Luis Ferreira", "member"),
    mei: await add("mei", "Mei Tanaka", "member"),
  };
  const { clientId, clientSecret } = await operator.apps.add({
    name: "Tree Survey (made up)",
    developer: "Canopy Software (made up)",
    contact: "apps@example.org",
    platform: "Android",
  });
  if (!clientSecret) throw new Error("The demo's app got no secret.");
  const app = { clientId, clientSecret };

  async function signIn({ email, password }: Account, name: string, platform: string) {
    const device = new Device(stage, await appToken(stage, app));
    const id = randomBytes(8).toString("hex");
    await device.signIn({ email, password, device: { id, name, platform, appVersion: "2.4.1" } });
    return device;
  }

  return { app, people, signIn };
}

async function appToken(stage: Stage, { clientId, clientSecret }: Team["app"]): Promise<string> {
  const response = await stage.request("/oauth/token", {
    method: "POST",
    body: new URLSearchParams({
      grant_type: "client_credentials",
      client_id: clientId,
      client_secret: clientSecret,
    }),
  });
  if (!response.ok) throw new Error(`The demo's app got no token: ${await response.text()}`);
  return ((await response.json()) as { access_token: string }).access_token;
}
