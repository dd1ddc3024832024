import { expect, type Page } from "@playwright/test";
import { confirm, region, row } from "../stage/dashboard.ts";
import { forgetSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const markup = '<script>throw 1</script><a href="javascript:throw 2">x</a>';

const name = { key: "name", type: "text", label: `Name ${markup}`, section: ["Site"] };
const frames = { key: "frames", type: "integer", label: "Frames" };
const queen = {
  key: "queen",
  type: "choice",
  label: "Queen",
  options: [{ value: "seen", label: "Seen" }],
};
const hives = {
  code: "hives",
  edition: "1",
  title: `Hives ${markup}`,
  fields: [name, frames, queen],
};

function pick(page: Page, form: object | string): Promise<void> {
  const buffer = Buffer.from(typeof form === "string" ? form : JSON.stringify(form));
  return page
    .getByLabel("form file")
    .setInputFiles({ name: "hives.json", mimeType: "application/json", buffer });
}

test("an admin mends a form, imports it, makes it public, and compares a second edition", async ({
  page,
  admin,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  await openAs(page, admin, "/configurations");
  await page.getByRole("link", { name: "Upload a form" }).click();

  await pick(page, '{"code": "hives",\n}');
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    /hives.json is not valid JSON.*line 2/,
  );
  await pick(page, {
    ...hives,
    fields: [{ ...name, type: "txt" }, frames, { ...queen, options: [{}] }],
  });
  await expect(region(page, "Errors").getByRole("listitem")).toContainText([
    `Site › Name ${markup}Question 1, setting “type”Unknown type "txt"`,
    "QueenQuestion 3, option 1, setting “value”An option needs a value",
  ]);
  await expectUsable(page);

  await pick(page, { ...hives, fields: [name, { ...frames, unit: "pieces" }, queen] });
  await expect(region(page, "Warnings")).toContainText("FramesQuestion 2, setting “unit”");
  await region(page, "Preview").getByRole("textbox", { name: name.label }).fill("Orchard hive");
  await expectUsable(page);
  expect((await phone.call("GET", "/configurations/hives")).status).toBe(404);
  await page.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(hives.title);
  await phone.create("hives", { name: "Orchard hive", frames: 10 });
  await expect(region(page, "Cases")).toContainText("Draft1");

  await page.getByRole("button", { name: "Change policies" }).click();
  await page.getByRole("radio", { name: "The public" }).check();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    "every published case public",
  );
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByLabel("Make published cases public")).toBeFocused();
  await page.getByLabel("Make published cases public").check();
  await confirm(page, "Save");
  await expect(region(page, "Policies")).toContainText("The public, once published");
  await expectUsable(page);

  await page.getByRole("link", { name: "Upload an edition" }).click();
  await expect(page.getByText("Drop a form file here")).toBeVisible();
  const second = {
    ...hives,
    edition: "2",
    fields: [
      { ...name, key: "hive", movedFrom: "/name" },
      { ...queen, label: "Queen bee", options: [{ value: "marked", label: markup }] },
      { key: "photo", type: "image", label: "Photo" },
    ],
  };
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], "hives-2.json"));
    return dragged;
  }, JSON.stringify(second));
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  const differences = region(page, "Differences").getByRole("listitem");
  const expected = [
    /^Renamed.*name → hive/,
    /^Changed.*“Queen” → “Queen bee”.*Options added: “<script>.*Options removed: “Seen”/s,
    /^AddedPhoto/,
    /^RemovedFrames.*Its answers are kept/,
  ];
  await expect(differences).toHaveText(expected);
  await page.getByRole("button", { name: "Import" }).click();
  await expect(row(page, "Newest")).toContainText("2 Newest");
  expect((await phone.call("GET", "/configurations/hives")).body).toMatchObject({
    configuration: { edition: "2", visibility: "public" },
  });

  await forgetSignIn(page);
  await openAs(page, member, "/configurations");
  await page.setViewportSize({ width: 375, height: 740 });
  await expectUsable(page);
  await row(page, hives.title).getByRole("link").click();
  await expect(region(page, "Policies")).toBeVisible();
  await expect(page.getByText(/Change policies|Upload an edition/)).toHaveCount(0);
  await page.getByRole("link", { name: "Compare editions" }).click();
  await expect(differences).toHaveText(expected);
  await expectUsable(page);
  await page.getByRole("link", { name: "Questions" }).click();
  await page.getByLabel("Edition", { exact: true }).selectOption("1");
  await expect(region(page, "Questions")).toContainText(`SiteName ${markup} TextFrames`);
  await expectUsable(page);
  await page.goto("/configurations?view=upload");
  await expect(page.getByText("This page is for admins")).toBeVisible();
});
