import { expect, type Page } from "@playwright/test";
import { confirm, region, row } from "../stage/dashboard.ts";
import { signInPhone } from "../stage/phone.ts";
import { addApp, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

async function shownCredentials(page: Page): Promise<string> {
  const [id, secret] = [page.getByLabel("Client id"), page.getByLabel("Client secret")];
  const credentials = `${await id.inputValue()}:${await secret.inputValue()}`;
  await confirm(page, "Done");
  return credentials;
}

async function tokenStatus(url: string, credentials: string): Promise<number> {
  const response = await fetch(`${url}/oauth/token`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(credentials)}` },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
  return response.status;
}

test("an admin adds an app, sets it up and rotates its secret", async ({
  page,
  server,
  admin,
  appToken: _otherApp,
}) => {
  await openAs(page, admin, "/cases");
  await page.getByRole("link", { name: "Apps" }).click();
  await page.getByRole("button", { name: "Add app" }).click();
  await page.getByLabel("Name").fill("Pond map");
  await page.getByRole("dialog").getByLabel("Developer").fill("Reed & Rush");
  await page.keyboard.press("Enter");
  const first = await shownCredentials(page);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pond map");
  expect(await tokenStatus(server.url, first)).toBe(200);

  await page.getByRole("button", { name: "Edit access" }).click();
  await page.getByLabel("Redirect URIs").fill("org.example.map:/in\nhttp://map.example.org/in");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toContainText(
    "“http://map.example.org/in” must use https",
  );
  await page.getByLabel("Redirect URIs").fill("org.example.map:/in");
  await confirm(page, "Save");
  await expect(region(page, "Access")).toContainText(/Write.*org\.example\.map:\/in/);

  await page.getByRole("button", { name: "Rotate secret" }).click();
  await page.getByLabel("The old secret ends").selectOption("At once");
  await page.getByRole("button", { name: "Rotate", exact: true }).click();
  const second = await shownCredentials(page);
  expect(await tokenStatus(server.url, first)).toBe(401);
  expect(await tokenStatus(server.url, second)).toBe(200);
  expect(await page.content()).not.toContain(second.slice(-12));

  await page.getByRole("link", { name: "Reed & Rush" }).click();
  await expect(page.getByRole("table", { name: "Apps" }).getByRole("link")).toHaveText([
    "Pond map",
  ]);
  await page.getByLabel("Filter by developer").selectOption("All developers");
  await expect(row(page, "Pond survey")).toBeVisible();
});

test("an admin caps, suspends and reinstates an app, and reads its usage", async ({
  page,
  server,
  admin,
  member,
}) => {
  const app = { url: server.url, appToken: await addApp(server, "Reed count") };
  const old = await signInPhone(app, member, "Old phone");
  const phone = await signInPhone(app, member, "New phone");
  await openAs(page, admin, "/apps");
  await page.getByRole("link", { name: "Reed count" }).click();

  await page.getByRole("button", { name: "Edit limits" }).click();
  await page.getByLabel("Devices per user").fill("1");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toContainText("1 device will be signed out at once.");
  expect((await old.call("GET", "/me")).status).toBe(200);
  await confirm(page, "Save anyway");
  expect((await old.call("GET", "/me")).status).toBe(401);

  await page.getByRole("button", { name: "Suspend" }).click();
  await confirm(page, "Suspend");
  expect((await phone.call("GET", "/me")).body.code).toBe("app_suspended");
  await page.getByRole("button", { name: "Reinstate" }).click();
  await expect(page.getByRole("button", { name: "Suspend" })).toBeVisible();

  const chart = page.getByRole("slider", { name: "Requests per day" });
  await expect(chart).toHaveAttribute("aria-valuetext", "Total: Served 5, Refused 1");
  await chart.press("Home");
  await expect(chart).toHaveAttribute("aria-valuetext", /\d.*: Served 0, Refused 0/);
  await page.getByText("Show as a table").click();
  await expect(page.getByRole("figure").getByRole("row")).toHaveCount(1 + 30);
  expect((await phone.call("GET", "/me")).status).toBe(200);
});

test("a reviewer is told that apps are for admins", async ({ page, reviewer }) => {
  await openAs(page, reviewer, "/apps");
  await expect(page.getByText("This page is for admins")).toBeVisible();
  await expect(page.getByRole("link", { name: "Apps" })).toHaveCount(0);
});
