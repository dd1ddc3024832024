import { expect } from "@playwright/test";
import { answer, confirm, region, row } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("staff follow a case's history, lock and conflict, and resolve it", async ({
  page,
  reviewer,
  admin,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const tablet = await phoneNamed("Boat tablet");
  const laptop = await phoneNamed("Office laptop", admin);
  const pond = await phone.create("ponds", { name: "Mill pond", depth: 1.5 });
  await tablet.upload(pond, { depth: 2.25 });
  expect((await phone.upload(pond, { source: "src_1" })).body.outcome).toBe("merged");
  expect((await phone.upload(pond, { depth: 3.75, stock: { count: 40 } })).status).toBe(409);
  await laptop.call("PUT", `${casePath(pond)}/lock`);

  await openAs(page, reviewer, "/cases");
  await expect(row(page, "Mill pond")).toContainText(/Draft.*v1.*Conflict.*Locked by Ada Okafor/);
  await page.getByRole("link", { name: "Mill pond" }).click();
  await expect(page.getByRole("heading", { name: "Mill pond" })).toBeVisible();
  await expect(page.getByText("Locked by Ada Okafor")).toBeVisible();

  const revisions = region(page, "History").getByRole("listitem");
  await expect(revisions).toHaveText([
    /Mina Rao edited \(merged\).*Field phone.*Changed Fed by/,
    /Mina Rao edited.*Boat tablet.*Changed Depth in metres/,
    /Mina Rao created the case.*Field phone/,
  ]);
  await page.getByRole("link", { name: "Changed Depth in metres" }).click();
  await expect(region(page, "Comparison").getByRole("definition")).toHaveText(["1.5", "2.25"]);
  await page.getByRole("link", { name: "Revision 1", exact: true }).click();
  await expect(answer(page, "Depth in metres")).toHaveText("1.5");

  await laptop.call("DELETE", `${casePath(pond)}/lock`);
  await page.goto(casePath(pond));
  await expect(region(page, "Held edits")).toContainText(
    /Depth in metres.*1\.5.*Held edit3\.75.*On the server2\.25/,
  );
  await expect(page.getByText("Locked by")).toBeHidden();
  await page.getByRole("button", { name: "Resolve" }).click();
  await expect(page.getByRole("dialog")).toContainText(/Number of fish.*40/);
  await page.getByRole("radio", { name: "Held edit" }).check();
  await confirm(page, "Apply");

  await expect(region(page, "Held edits")).toBeHidden();
  await expect(answer(page, "Depth in metres")).toHaveText("3.75");
  await expect(revisions.first()).toContainText("applied a held edit");
  const { data } = await phone.read(pond);
  expect(data).toEqual({ name: "Mill pond", depth: 3.75, source: "src_1", stock: { count: 40 } });
});

test("a discarded held edit changes nothing", async ({ page, member, phoneNamed }) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { depth: 1 });
  await phone.upload(pond, { depth: 2 });
  await phone.upload(pond, { depth: 3 });

  await openAs(page, member, casePath(pond));
  await page.getByRole("button", { name: "Discard" }).click();
  await confirm(page, "Discard");
  await expect(region(page, "Held edits")).toBeHidden();
  expect(await phone.read(pond)).toMatchObject({ revision: 2, data: { depth: 2 } });
});

test("filters narrow the list and survive a reload", async ({ page, member, phoneNamed }) => {
  const phone = await phoneNamed("Field phone");
  await phone.create("ponds", { name: "Heron pond" });
  await phone.submit(await phone.create("ponds", { name: "Heron lake" }));
  await phone.submit(await phone.create("ponds", { name: "Reed pond" }));
  const names = page.getByRole("table").getByRole("link");

  await openAs(page, member, "/cases");
  await page.getByRole("link", { name: "Submitted" }).click();
  await expect(names).toHaveText([/Reed pond/, /Heron lake/]);
  await page.keyboard.type("/heron");
  await expect(names).toHaveText([/Heron lake/]);
  await page.reload();
  await expect(names).toHaveText([/Heron lake/]);
  await expect(page.getByRole("searchbox")).toHaveValue("heron");

  await page.getByRole("link", { name: "Active" }).click();
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(names).toHaveCount(3);
});

test("a member cannot open somebody else's case", async ({
  page,
  member,
  reviewer,
  phoneNamed,
}) => {
  const theirs = await phoneNamed("Reviewer's phone", reviewer);
  await openAs(page, member, casePath(await theirs.create("ponds", { name: "Private pond" })));
  await expect(page.getByRole("heading", { name: "This case is not available" })).toBeVisible();
});
