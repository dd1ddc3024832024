import { expect } from "@playwright/test";
import { answer, confirm, region, row } from "../stage/dashboard.ts";
import { tabTo } from "../stage/keyboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const markup = "<script>document.body.remove()</script> javascript:alert(1)";

test("a reviewer works through the queue by keyboard, and the phone gets the comments", async ({
  page,
  reviewer,
  phoneNamed,
}) => {
  const { keyboard } = page;
  const phone = await phoneNamed("Field phone");
  const desk = await phoneNamed("Review laptop", reviewer);
  const first = await phone.submit(await phone.create("ponds", { name: "Willow pond", depth: 2 }));
  await desk.call("POST", `${casePath(first)}/publish`, { revision: first.revision });
  const clay = await phone.submit(
    await phone.create("ponds", { name: `Clay ${markup}`, depth: 15 }),
  );
  const willow = await phone.submit(
    (await phone.upload(await phone.read(first), { depth: 3 })).body.case,
  );
  await phone.upload(willow, { depth: 4 });

  await openAs(page, reviewer, "/review");
  await expect(page.getByRole("row").filter({ hasText: /Clay <|Willow pond/ })).toHaveText([
    /Clay <script>.*First version.*Mina Rao/,
    /Willow pond.*Update to version 1.*Mina Rao.*1 held edit/,
  ]);
  await expectUsable(page);
  await tabTo(page, row(page, `Clay ${markup}`).getByRole("link"));
  await keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1, name: markup })).toBeFocused();

  const commentButton = page.getByRole("button", { name: "Comment on Depth in metres" });
  await tabTo(page, commentButton);
  await keyboard.press("Enter");
  await keyboard.type(`Perhaps 1.5? ${markup}`);
  await page.reload();
  const box = page.getByRole("textbox", { name: "Your comment on Depth in metres" });
  await expect(box).toHaveValue(`Perhaps 1.5? ${markup}`);
  await tabTo(page, box);
  await expectUsable(page);
  await keyboard.press("Escape");
  await expect(commentButton).toBeFocused();

  const dialog = page.getByRole("dialog");
  await keyboard.press("r");
  await expect(dialog).toContainText("Water › Depth in metresPerhaps 1.5?");
  await expect(dialog.getByRole("textbox")).toBeFocused();
  await keyboard.type("Nearly there.");
  await expectUsable(page);
  await tabTo(page, dialog.getByRole("button", { name: "Return" }));
  await keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Next case" })).toBeFocused();
  await expect(region(page, "Answers").getByRole("note")).toContainText(`Perhaps 1.5? ${markup}`);
  await expectUsable(page);

  await keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1, name: "Willow pond" })).toBeFocused();
  await expect(region(page, "Changes since version 1").getByRole("listitem")).toHaveText([
    "Water › Depth in metresBefore2After3",
  ]);
  await expectUsable(page);
  await tabTo(page, page.getByRole("button", { name: "Publish" }));
  await keyboard.press("Enter");
  await expect(dialog).toContainText("leaves out 1 held edit by Mina Rao");
  await tabTo(page, dialog.getByRole("button", { name: "Publish" }));
  await keyboard.press("Enter");
  await expect(
    dialog.getByRole("checkbox", { name: "Publish without the held edits" }),
  ).toBeFocused();
  await keyboard.press("Space");
  await expectUsable(page);
  await keyboard.press("Enter");
  await expect(page.getByRole("link", { name: /Next case|Back to the queue/ })).toBeFocused();
  const versions = region(page, "History").getByRole("heading", { level: 3 });
  await expect(versions).toHaveText(["Version 2 Active", "Version 1 Superseded"]);

  const comments = [
    { text: "Nearly there.", outcome: "returned" },
    { text: `Perhaps 1.5? ${markup}`, path: "/depth" },
  ];
  const feedHolds = (wanted: object) => ({
    changes: expect.arrayContaining([{ case: expect.objectContaining(wanted) }]),
  });
  const { body: feed } = await phone.call("GET", "/changes");
  expect(feed).toMatchObject(feedHolds({ id: willow.id, status: "active", version: 2 }));
  expect(feed).toMatchObject(
    feedHolds({
      id: clay.id,
      status: "draft",
      comments: comments.map((one) => expect.objectContaining(one)),
    }),
  );
});

test("a member finds a returned case, with each comment beside its answer though rows moved", async ({
  page,
  member,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const desk = await phoneNamed("Review laptop", reviewer);
  const samples = [
    { _id: "a", ph: 1 },
    { _id: "b", ph: 13 },
  ];
  const pond = await phone.submit(await phone.create("ponds", { name: "Lime pond", samples }));
  const comments = [
    { path: "/samples/0/ph", text: "A faulty meter?" },
    { path: "/samples/1/ph", text: "Measure this again." },
    { path: "/photo", text: "Add a photo." },
  ];
  await desk.call("POST", `${casePath(pond)}/return`, { revision: pond.revision, comments });
  await phone.upload(await phone.read(pond), { samples: samples.slice(1) });

  await openAs(page, member, "/review");
  await expect(row(page, "Lime pond")).toBeVisible();
  await page.getByRole("link", { name: "Submitted", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Nothing is waiting for review" })).toBeVisible();
  await expectUsable(page);
  await page.getByRole("link", { name: "Returned 1" }).click();
  await expect(row(page, "Lime pond")).toContainText(/Rui Lima.*3 comments/);
  await page.getByRole("link", { name: "Lime pond" }).click();

  await expect(region(page, "Reviewer's comments")).toContainText(
    "Row 1 › pH (no longer in the case)A faulty meter?",
  );
  await expect(region(page, "Answers").getByRole("note")).toHaveText([
    /Add a photo/,
    /Measure this again/,
  ]);
  await expect(answer(page, "Photo of the pond")).toHaveText("No answer");
  await page.getByRole("button", { name: "Row 1 › pH" }).click();
  await expect(page.locator(":focus")).toHaveText(/^pH13.*Measure this again\.$/);
  await expectUsable(page);
});

test("nothing is published that the reviewer has not seen", async ({
  page,
  reviewer,
  admin,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const desk = await phoneNamed("Office laptop", admin);
  const pond = await phone.submit(await phone.create("ponds", { name: "Sand pond", depth: 1 }));
  await openAs(page, reviewer, casePath(pond));
  const dialog = page.getByRole("dialog");
  const publish = dialog.getByRole("button", { name: "Publish" });
  await page.getByRole("button", { name: "Publish" }).click();

  await desk.call("POST", `${casePath(pond)}/return`, { revision: pond.revision, comment: "No" });
  const again = await phone.submit(
    (await phone.upload(await phone.read(pond), { depth: 9 })).body.case,
  );
  await expect(page.locator("#history")).toContainText(`Revision ${again.revision}`);
  await expect(dialog.getByRole("alert")).toContainText("changed since you opened it");
  const refused = page.waitForResponse(/cases\.publish/);
  await publish.click();
  expect((await (await refused).json()).error.data.code).toBe("newer_version_exists");
  await confirm(page, "Cancel");
  await expect(answer(page, "Depth in metres")).toHaveText("9");

  await page.getByRole("button", { name: "Publish" }).click();
  expect((await phone.upload(again, { depth: 2 })).body.code).toBe("case_under_review");
  await publish.click();
  await expect(dialog).toContainText("leaves out 1 held edit by Mina Rao");
  await dialog.getByRole("checkbox").check();
  expect(await phone.read(pond)).toMatchObject({ status: "submitted" });
  await confirm(page, "Publish");
  expect(await phone.read(pond)).toMatchObject({ status: "active", data: { depth: 9 } });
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
