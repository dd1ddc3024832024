import { randomUUID } from "node:crypto";
import type { Role } from "@fieldcase/core";
import { expect, type Page } from "@playwright/test";
import type { Server } from "./server.ts";

export type Account = { name: string; email: string; password: string };

export async function addUser(server: Server, name: string, role: Role): Promise<Account> {
  const email = `${role}-${randomUUID().slice(0, 8)}@example.org`;
  const password = randomUUID();
  const options = ["--name", name, "--role", role, "--password-stdin"];
  await server.command(["user", "add", email, ...options], password);
  return { name, email, password };
}

/** Registers an app and gives its app token. */
export async function addApp(server: Server, name: string): Promise<string> {
  type Credentials = { clientId: string; clientSecret: string };
  const { clientId, clientSecret } = await server.command<Credentials>(["app", "add", name]);
  const response = await fetch(`${server.url}/oauth/token`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}` },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
  expect(response.status).toBe(200);
  return (await response.json()).access_token;
}

export async function fillSignIn(page: Page, account: Omit<Account, "name">): Promise<void> {
  await page.getByLabel("Email").fill(account.email);
  await page.getByLabel("Password").fill(account.password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** Opens a page of the dashboard by way of the sign-in page. */
export async function openAs(
  page: Page,
  account: Omit<Account, "name">,
  path: string,
): Promise<void> {
  await page.goto(`/sign-in?${new URLSearchParams({ next: path })}`);
  await fillSignIn(page, account);
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

/** Drops the cookie, away from the dashboard: an open page would notice, and race the next `goto`. */
export async function forgetSignIn(page: Page): Promise<void> {
  await page.goto("about:blank");
  await page.context().clearCookies();
}
