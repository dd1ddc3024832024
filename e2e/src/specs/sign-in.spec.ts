import { expect } from "@playwright/test";
import { fillSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("a visitor signs in, arrives where they were going, and signs out", async ({
  page,
  member,
}) => {
  await page.goto("/cases?status=draft");
  await fillSignIn(page, member);
  await expect(page).toHaveURL("/cases?status=draft");
  await expect(page.getByRole("banner")).toContainText(member.name);
  expect(await page.evaluate(() => document.cookie)).toBe("");

  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/sign-in");
  await page.goto("/devices");
  await expect(page).toHaveURL("/sign-in?next=%2Fdevices");
});

test("a wrong password is refused in words, and the email stays typed", async ({
  page,
  reviewer,
}) => {
  await page.goto("/sign-in");
  await fillSignIn(page, { ...reviewer, password: "not the password" });
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/password/i);
  await expect(page.getByLabel("Email")).toHaveValue(reviewer.email);
});

test("signing in leads to the overview, and an unknown address says so", async ({
  page,
  reviewer,
}) => {
  await page.goto("/sign-in");
  await fillSignIn(page, reviewer);
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  const response = await page.goto("/no-such-page");
  expect(response?.status()).toBe(404);
  await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
});

test("a page that cannot reach the server says so, and recovers", async ({ page, member }) => {
  // A live update would also fetch the list again, and take the button away.
  await page.route("**/api/trpc/live.news*", (route) => route.abort());
  await openAs(page, member, "/cases");
  await page.route("**/api/trpc/devices.list*", (route) => route.abort());
  await page.getByRole("link", { name: "Devices" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("did not answer");

  await page.unroute("**/api/trpc/devices.list*");
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("heading", { name: "No devices yet" })).toBeVisible();
});
