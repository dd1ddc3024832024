import type { Page } from "@playwright/test";
import { row } from "./dashboard.ts";

/** A page, and the way on from it where its address depends on the data. */
export type Stop = { path: string; onward?: (page: Page) => Promise<void> };

const firstRow = (text: string) => (page: Page) =>
  row(page, text)
    .filter({ has: page.getByRole("link") })
    .first()
    .getByRole("link")
    .first()
    .click();

async function openEditor(page: Page): Promise<void> {
  await firstRow("Conflict")(page);
  await page.getByRole("link", { name: "Edit", exact: true }).click();
}

async function compare(page: Page): Promise<void> {
  await firstRow("Conflict")(page);
  await page.getByRole("link", { name: "Compare" }).click();
}

/** The pages that an empty server has. */
export const lists: Record<string, Stop> = {
  overview: { path: "/" },
  cases: { path: "/cases" },
  map: { path: "/cases?view=map" },
  queue: { path: "/review" },
  conflicts: { path: "/conflicts" },
  devices: { path: "/devices" },
  tokens: { path: "/tokens" },
  users: { path: "/users" },
  audit: { path: "/audit" },
  configurations: { path: "/configurations" },
  apps: { path: "/apps" },
  reference: { path: "/api-reference" },
  account: { path: "/account" },
};

/** The pages of single things in the demo. */
export const details: Record<string, Stop> = {
  case: { path: "/cases", onward: firstRow("Conflict") },
  editor: { path: "/cases", onward: openEditor },
  comparison: { path: "/cases", onward: compare },
  "new-case": { path: "/cases/trees/new" },
  review: { path: "/review", onward: firstRow("") },
  conflict: { path: "/conflicts", onward: firstRow("") },
  device: { path: "/devices", onward: firstRow("") },
  configuration: { path: "/configurations/trees" },
  app: { path: "/apps", onward: firstRow("") },
};

/** The pages of somebody who has not signed in. */
export const doors: Record<string, Stop> = {
  "sign-in": { path: "/sign-in" },
  setup: { path: "/setup" },
  invitation: { path: "/invitation" },
  "forgot-password": { path: "/forgot-password" },
  "reset-password": { path: "/reset-password" },
  "not-found": { path: "/no-such-page" },
};
