import { expect, type Page } from "@playwright/test";
import { confirm, row } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

const stream = "**/api/trpc/live.news*";

/** A headless tab is always in view, so it is told otherwise. */
function setHidden(page: Page, hidden: boolean): Promise<void> {
  return page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
}

test("lists, the open case, its lock and its held edits follow a phone", async ({
  page,
  member,
  phoneNamed,
}) => {
  const main = page.getByRole("main");
  await openAs(page, member, "/devices");
  await expect(page.getByRole("heading", { name: "No devices yet" })).toBeVisible();
  const phone = await phoneNamed("Lively phone");
  await expect(row(page, "Lively phone")).toContainText("Active");

  await page.getByRole("link", { name: "Cases", exact: true }).click();
  await expect(main.getByRole("heading", { name: /^No cases/ })).toBeVisible();
  const pond = await phone.create("ponds", { name: "Lively pond" });
  await main.getByRole("link", { name: "Lively pond" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lively pond");
  await phone.upload(pond, { name: "Livelier pond" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Livelier pond");

  await phone.call("PUT", `${casePath(pond)}/lock`);
  await expect(main.getByText("Locked by")).toBeVisible();
  await phone.call("DELETE", `${casePath(pond)}/lock`);
  await expect(main.getByText("Locked by")).toBeHidden();

  await phone.upload(pond, { name: "Rival pond" });
  const conflicts = page.getByRole("link", { name: "Conflicts", exact: true });
  await expect(conflicts).toHaveAccessibleDescription("1 waiting");
});

test("a hidden tab lets go, a lost connection shows, and both catch up", async ({
  page,
  member,
  phoneNamed,
}) => {
  const opened = page.waitForResponse(stream);
  await openAs(page, member, "/devices");
  const request = (await opened).request();
  const closed = page.waitForEvent("requestfailed", (failed) => failed === request);
  await setHidden(page, true);
  await closed;

  await page.route(stream, (route) => route.fulfill({ status: 502 }));
  await setHidden(page, false);
  await expect(page.getByText("Not live")).toBeVisible();
  await phoneNamed("Missed phone");

  await page.unrouteAll();
  await expect(row(page, "Missed phone")).toBeVisible();
  await expect(page.getByText("Not live")).toBeHidden();
});

test("a revoked session goes to sign-in untouched", async ({ page, browser, baseURL, member }) => {
  await openAs(page, member, "/account");
  await using elsewhere = await browser.newContext({ baseURL });
  const other = await elsewhere.newPage();
  await openAs(other, member, "/tokens");
  const sessions = other.getByRole("row").filter({ hasNotText: "This browser" });
  await sessions.getByRole("button", { name: "Revoke" }).click();
  await confirm(other, "Revoke");

  await expect(page).toHaveURL("/sign-in?next=%2Faccount");
  await expect(other).toHaveURL("/tokens");
});
