import { expect } from "@playwright/test";
import { confirm, row } from "../stage/dashboard.ts";
import { fillSignIn, forgetSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("a phone revoked in the browser has its next call refused", async ({
  page,
  reviewer,
  phoneNamed,
}) => {
  const lost = await phoneNamed("Lost phone");
  const tablet = await phoneNamed("Office tablet");
  await openAs(page, reviewer, "/devices");
  await expect(row(page, "Lost phone")).toContainText(/Mina Rao.*Pond survey.*Active/);

  await row(page, "Lost phone").getByRole("button", { name: "Revoke" }).click();
  await expect(page.getByRole("dialog")).toContainText("the password can sign it in again");
  await expect(page.getByLabel("Force a password reset")).toBeHidden();
  await confirm(page, "Cancel");
  expect((await lost.call("GET", "/me")).status).toBe(200);

  await row(page, "Lost phone").getByRole("button", { name: "Revoke" }).click();
  await confirm(page, "Revoke");
  expect(await lost.call("GET", "/me")).toMatchObject({
    status: 401,
    body: { code: "invalid_user_token" },
  });
  expect((await tablet.call("GET", "/me")).status).toBe(200);
  await expect(row(page, "Lost phone")).toContainText("Revoked");
});

test("an admin forces a password reset and passes the link on", async ({
  page,
  admin,
  member,
  phoneNamed,
}) => {
  await phoneNamed("Stolen phone");
  await phoneNamed("Spare phone");
  await openAs(page, admin, "/devices");
  await page.getByLabel("Search devices").fill("stolen");
  await expect(page.getByRole("button", { name: "Revoke" })).toHaveCount(1);
  await row(page, "Stolen phone").getByRole("button", { name: "Revoke" }).click();
  await page.getByLabel("Force a password reset").check();
  await page.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
  const link = await page.getByLabel("Password reset link").inputValue();
  await expect(phoneNamed("Stolen phone")).rejects.toThrow("invalid_credentials");

  await forgetSignIn(page);
  await page.goto(link);
  await page.getByLabel("New password").fill("otter window saffron");
  await page.getByRole("button", { name: "Change password" }).click();
  await page.getByRole("link", { name: "Go to sign-in" }).click();
  await fillSignIn(page, { ...member, password: "otter window saffron" });
  await expect(page.getByRole("banner")).toContainText(member.name);
});

test("the keyboard alone opens the dialog, and gets its place back", async ({
  page,
  member,
  phoneNamed,
}) => {
  await phoneNamed("Own phone");
  await openAs(page, member, "/devices");
  const revoke = page.getByRole("button", { name: "Revoke" });
  await revoke.press("Enter");
  await expect(page.getByLabel("Reason")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(revoke).toBeFocused();
});
