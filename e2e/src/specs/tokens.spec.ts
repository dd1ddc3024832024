import { expect } from "@playwright/test";
import { row } from "../stage/dashboard.ts";
import { signInPhone } from "../stage/phone.ts";
import { addApp, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("the tokens page lists every kind and is sent no secret", async ({
  page,
  admin,
  appToken,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Listed phone");
  await openAs(page, admin, "/devices");
  const lists = new Set<string>();
  const answers: Promise<string>[] = [];
  page.on("response", (response) => {
    if (!response.url().includes("tokens.list")) return;
    // A live update may ask for a list again.
    lists.add(response.url());
    answers.push(response.text());
  });
  await page.getByRole("link", { name: "Tokens" }).click();
  await expect(row(page, "Listed phone")).toContainText("in 1 day");
  await expect(row(page, "This browser")).toContainText(admin.name);
  await expect(page.getByRole("table", { name: "App tokens" })).toContainText("in 30 days");

  const cookies = (await page.context().cookies()).map(({ value }) => value);
  expect([lists.size, cookies.length]).toEqual([3, 1]);
  const received = [await page.content(), ...(await Promise.all(answers))].join();
  for (const secret of [phone.userToken, appToken, ...cookies]) {
    expect(received).not.toContain(secret.slice(-12));
  }
});

test("each kind of token stops working once it is revoked", async ({
  page,
  server,
  admin,
  member,
}) => {
  const app = { url: server.url, appToken: await addApp(server, "Partner script") };
  const laptop = await signInPhone(app, member, "Partner laptop");
  await openAs(page, admin, "/tokens");
  async function revoke(text: string) {
    await row(page, text).getByRole("button", { name: "Revoke" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(row(page, text)).toBeHidden();
  }

  await revoke("Partner laptop");
  expect((await laptop.call("GET", "/me")).body.code).toBe("invalid_user_token");
  await revoke("Partner script");
  expect((await laptop.call("GET", "/me")).body.code).toBe("invalid_app_token");
  await revoke("This browser");
  await expect(page).toHaveURL("/sign-in?next=%2Ftokens");
});
