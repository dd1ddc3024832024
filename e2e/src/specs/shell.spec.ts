import { expect } from "@playwright/test";
import { region } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { addUser, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const hostile = `<script>throw 1</script><a href="javascript:throw 2">x</a>`;

test("a member's overview goes from first steps to their own work, which stays text", async ({
  page,
  server,
  reviewer,
  phoneNamed,
}) => {
  const member = await addUser(server, hostile, "member");
  await openAs(page, member, "/");
  await expect(region(page, "Get started")).toContainText("0 of 2 done");
  await expectUsable(page);

  const phone = await phoneNamed(hostile, member);
  const office = await phoneNamed("Office", reviewer);
  const draft = await phone.create("ponds", { name: hostile });
  await phone.upload(draft, { depth: 1 });
  await phone.upload(draft, { depth: 2 });
  const sent = await phone.submit(await phone.create("ponds", { name: "Sent pond" }));
  await office.call("POST", `${casePath(sent)}/return`, {
    revision: sent.revision,
    comment: "Again",
  });

  await expect(region(page, "Returned to you")).toContainText("Returned by Rui Lima");
  await expect(region(page, "Your held edits")).toContainText(`${hostile} · Somebody else`);
  await expect(region(page, "Activity")).toContainText("TotalNew 2Updated 1Merged 0Held 1");
  await expectUsable(page);
  await region(page, "Your drafts").getByRole("link", { name: hostile }).click();
  await expect(page).toHaveURL(casePath(draft));
});

test("a member is kept out of every admin page", async ({ page, admin, member, appToken: _ }) => {
  const offered = () =>
    page
      .getByRole("navigation", { name: "Main" })
      .getByRole("link")
      .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  await openAs(page, admin, "/apps");
  const appPage = await page.getByRole("link", { name: "Pond survey" }).getAttribute("href");
  const admins = await offered();
  await openAs(page, member, "/");
  const members = await offered();
  const closed = admins.filter((path) => !members.includes(path));
  expect(closed).toEqual(["/users", "/audit", "/apps"]);

  for (const path of [...closed, appPage, "/configurations?view=upload"]) {
    await page.goto(String(path));
    await expect(page.getByRole("heading", { name: "This page is for admins" })).toBeVisible();
  }
  for (const path of closed) {
    expect((await page.request.get(`/api/trpc${path}.list`)).status()).toBe(403);
  }
});

test("on a phone the menu holds the pages and the theme, which is set before React starts", async ({
  page,
  reviewer,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openAs(page, reviewer, "/");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();

  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("button", { name: "Dark theme" }).click();
  await expectUsable(page);
  await page.getByRole("dialog").getByRole("link", { name: "Devices" }).click();
  await expect(page.getByRole("heading", { name: "Devices", exact: true })).toBeVisible();

  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 16, 17)");
});
