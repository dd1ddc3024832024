import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import { TOTP } from "otpauth";
import { confirm, region, row } from "../stage/dashboard.ts";
import { fillSignIn, forgetSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("an admin invites somebody, who joins through the link, once", async ({ page, admin }) => {
  const email = `${randomUUID()}@example.org`;
  await openAs(page, admin, "/users");
  await page.getByRole("button", { name: "Invite" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Noor <b>Haddad</b>");
  await page.getByLabel("Email", { exact: true }).fill(email);
  await page.getByRole("radio", { name: "Reviewer" }).check();
  await page.getByRole("dialog").getByRole("button", { name: "Invite" }).click();
  const link = await page.getByLabel("Invitation link").inputValue();
  await confirm(page, "Done");
  await expect(row(page, email)).toContainText(/Reviewer.*Invited/);

  await forgetSignIn(page);
  await page.goto(link);
  await expect(page.getByRole("heading")).toHaveText("Welcome, Noor <b>Haddad</b>");
  await page.getByLabel("Password").fill("password123");
  await page.getByRole("button", { name: "Join" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("most common");
  await page.getByLabel("Password").fill("otter window saffron");
  await page.getByRole("button", { name: "Join" }).click();
  await expect(page.getByRole("banner")).toContainText("Noor");

  await page.goto("/users");
  await expect(page.getByText("This page is for admins")).toBeVisible();
  await page.goto(link);
  await expect(page.getByText("wrong, used or expired")).toBeVisible();
});

test("an admin promotes and suspends a user, whose phone is cut off", async ({
  page,
  admin,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  await openAs(page, admin, `/users?q=${member.email}`);
  await page.getByRole("button", { name: "Edit" }).click();
  await page.getByRole("radio", { name: "Reviewer" }).check();
  await confirm(page, "Save");
  await expect(row(page, member.email)).toContainText("Reviewer");

  const more = page.getByRole("button", { name: `More for ${member.name}` });
  await more.press("Enter");
  await page.getByRole("menuitem", { name: "Suspend" }).press("Enter");
  await confirm(page, "Suspend");
  await expect(more).toBeFocused();
  await expect(row(page, member.email)).toContainText("Suspended");
  expect((await phone.call("GET", "/me")).status).toBe(401);
});

test("a user turns two-step sign-in on, and then signs in with a recovery code", async ({
  page,
  member,
}) => {
  await openAs(page, member, "/account");
  await page.getByRole("button", { name: "Turn on" }).click();
  await page.getByLabel("Current password").fill("not the password");
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("password is wrong");
  await page.getByLabel("Current password").fill(member.password);
  await page.getByRole("button", { name: "Continue" }).click();
  const secret = await page.getByLabel("Key", { exact: true }).inputValue();
  await page.getByLabel("Code", { exact: true }).fill(new TOTP({ secret }).generate());
  await page.getByRole("dialog").getByRole("button", { name: "Turn on" }).click();
  const recoveryCode = await page.getByRole("dialog").getByRole("listitem").first().innerText();
  await confirm(page, "Done");

  await forgetSignIn(page);
  await page.goto("/account");
  await fillSignIn(page, member);
  await expect(page.getByLabel("Code")).toBeFocused();
  await page.getByLabel("Code").fill(recoveryCode);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(region(page, "Two-step sign-in")).toContainText("9 recovery codes left");
});

test("a user changes their password and stays signed in here alone", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  await openAs(page, member, "/account");
  await page.getByRole("button", { name: "Change password" }).click();
  await page.getByLabel("Current password").fill(member.password);
  await page.getByLabel("New password").fill("otter window saffron");
  await confirm(page, "Change password");
  await page.reload();
  await expect(region(page, "Name")).toContainText(member.name);
  expect((await phone.call("GET", "/me")).status).toBe(401);
});

test("without mail, a forgotten password leads to an admin", async ({ page }) => {
  await page.goto("/sign-in");
  await page.getByRole("link", { name: "Forgot password?" }).click();
  await expect(page.getByText("This server sends no mail")).toBeVisible();
});
