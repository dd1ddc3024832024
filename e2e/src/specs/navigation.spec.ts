import { expect, type Page } from "@playwright/test";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

/** Keeps requests waiting, as a slow network does, until the result is called. */
async function holdUp(page: Page, url: string | RegExp): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route(url, (route) => promise.then(() => route.continue()));
  return resolve;
}

const casePages = /\/cases\/ponds\//;

test("a case opens though the map comes to rest while it loads", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone");
  const pond = await phone.create("ponds", { name: "Far pond", place: { lat: 1, lon: 30 } });
  const letThrough = await holdUp(page, casePages);
  await openAs(page, member, "/cases?view=map");
  await page.getByRole("link", { name: "Far pond" }).click();

  const rested = page.waitForRequest(/map\.clusters/);
  await page.setViewportSize({ width: 600, height: 720 });
  await rested;
  letThrough();
  await expect(page).toHaveURL(casePath(pond));
});

test("a case opens though a search starts while it loads, and Back finds the search", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone");
  const pond = await phone.create("ponds", { name: "Near pond" });
  await phone.create("ponds", { name: "Other pond" });
  const letThrough = await holdUp(page, casePages);
  await page.clock.install();
  await openAs(page, member, "/cases");
  const links = page.getByRole("table").getByRole("link");
  await expect(links).toHaveCount(2);

  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.getByLabel("Search cases").fill("near");
  await links.filter({ hasText: "Near pond" }).click();
  await page.clock.resume();
  await expect(page).toHaveURL("/cases?q=near");
  letThrough();
  await expect(page).toHaveURL(casePath(pond));

  await page.goBack();
  await expect(links).toHaveText([/Near pond/]);
  await page.getByLabel("Search cases").fill("other");
  await expect(links).toHaveText([/Other pond/]);
});

test("signing out leaves no way back, though a call is refused meanwhile", async ({
  page,
  member,
}) => {
  const answerList = await holdUp(page, /devices\.list/);
  const answerSignOut = Promise.withResolvers<void>();
  await page.route(/browserSessions\.signOut/, async (route) => {
    const response = await route.fetch();
    answerList();
    await answerSignOut.promise;
    await route.fulfill({ response });
  });
  await openAs(page, member, "/devices");
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByText("This could not be loaded")).toBeVisible();
  answerSignOut.resolve();
  await expect(page).toHaveURL("/sign-in");
});
