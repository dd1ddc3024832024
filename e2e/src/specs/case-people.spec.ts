import { randomUUID } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import { confirm, region } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { addUser, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

async function choose(page: Page, item: string): Promise<void> {
  await page.getByRole("button", { name: "More for this case" }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("an owner shares a case, trashes and restores it, and hands it over", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const name = `<script>alert(1)</script> javascript:${randomUUID().slice(0, 4)}`;
  const colleague = await addUser(server, name, "member");
  const theirPhone = await phoneNamed("Second phone", colleague);
  const pond = await (await phoneNamed("Field phone")).create("ponds", { name });
  const theirRead = async () => (await theirPhone.call("GET", casePath(pond))).status;
  await openAs(page, member, casePath(pond));

  await choose(page, "People");
  const people = page.getByRole("list", { name: "On the case" }).getByRole("listitem");
  await page.getByLabel("Add somebody").fill(colleague.email);
  await page.getByRole("button", { name: `Add ${name}` }).click();
  await expect(people).toHaveText([`${name}Remove`, "Mina RaoOwner"]);
  expect(await theirRead()).toBe(200);
  await expectUsable(page);
  await page.getByRole("button", { name: `Remove ${name}` }).click();
  await expect(people).toHaveCount(1);
  expect(await theirRead()).toBe(404);
  await confirm(page, "Done");

  await choose(page, "Move to the trash");
  await confirm(page, "Move to the trash");
  await expect(page.getByRole("heading", { name: "This case is in the trash" })).toBeVisible();
  await expectUsable(page);
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(page.getByRole("heading", { level: 1, name })).toBeFocused();

  await choose(page, "Hand over");
  await page.getByRole("button", { name: "Hand over" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText("Choose the new owner.");
  await page.getByLabel("New owner").fill(name);
  await expect(page.getByRole("radio")).toHaveCount(1);
  await page.getByRole("radio", { name }).check();
  await expectUsable(page);
  await confirm(page, "Hand over");
  await expect(region(page, "Summary")).toContainText(`Owned by ${name}`);
  expect(await theirRead()).toBe(200);

  await page.getByRole("button", { name: "More for this case" }).click();
  await expect(page.getByRole("menuitem")).toHaveText(["People"]);
});
