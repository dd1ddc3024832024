import { expect } from "@playwright/test";
import { answer, confirm, region } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("a case is returned, fixed, published and edited into a new draft", async ({
  page,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.submit(await phone.create("ponds", { name: "Clay pond", depth: 15 }));
  await openAs(page, reviewer, casePath(pond));

  await page.getByRole("button", { name: "Return" }).click();
  await page.getByLabel("Comment").fill("Is that 1.5 metres?");
  await confirm(page, "Return");
  await expect(region(page, "Summary")).toContainText("Draft");
  await expect(region(page, "History")).toContainText(/Rui Lima returned.*Is that 1\.5 metres\?/);

  await phone.submit((await phone.upload(await phone.read(pond), { depth: 1.5 })).body.case);
  await page.reload();
  await page.getByRole("button", { name: "Publish" }).click();
  await confirm(page, "Publish");
  await expect(region(page, "Summary")).toContainText("Active");

  await phone.upload(await phone.read(pond), { depth: 1.8 });
  await page.reload();
  const versions = region(page, "History").getByRole("heading", { level: 3 });
  await expect(versions).toHaveText(["Version 2 Draft", "Version 1 Active"]);
  await expect(answer(page, "Depth in metres")).toHaveText("1.8");
});

test("a reviewer hears of an edit that was held while they read", async ({
  page,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.submit(await phone.create("ponds", { name: "Sand pond" }));
  await openAs(page, reviewer, casePath(pond));
  await expect(region(page, "History")).toContainText("submitted for review");

  expect((await phone.upload(pond, { depth: 2 })).body.code).toBe("case_under_review");
  await page.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByRole("dialog")).toContainText("leaves out 1 held edit by Mina Rao");
});

test("a member is told what is missing, submits what they saw, and cannot publish", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { depth: 2 });
  await openAs(page, member, casePath(pond));
  const dialog = page.getByRole("dialog");

  await page.getByRole("button", { name: "Submit for review" }).click();
  await dialog.getByRole("button", { name: "Submit" }).click();
  await expect(dialog.getByRole("alert")).toContainText("Site › Pond name");

  await phone.upload(pond, { name: "Named pond" });
  await dialog.getByRole("button", { name: "Submit" }).click();
  await expect(dialog.getByRole("alert")).toContainText("changed since you opened it");
  await confirm(page, "Cancel");

  await expect(answer(page, "Pond name")).toHaveText("Named pond");
  await page.getByRole("button", { name: "Submit for review" }).click();
  await confirm(page, "Submit");
  await expect(region(page, "Summary")).toContainText("Submitted");
  await expect(page.getByRole("button", { name: "Publish" })).toBeHidden();
});
