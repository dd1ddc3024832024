import { expect } from "@playwright/test";
import { answer, region } from "../stage/dashboard.ts";
import { fullPond } from "../stage/full-pond.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("every type of answer reads as words under its label", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  await openAs(page, member, casePath(await phone.create("ponds", fullPond())));

  const expected = {
    "Pond name": "Long pond",
    Notes: /Clear it before the rains\.English.*s'envase\.French/,
    Location: "1.2921° S, 36.8219° E · ± 5 m",
    Outline: "Area of 3 points, from 1° S, 36° E",
    "Depth in metres": "0",
    "Fed by": "A spring",
    Taken: "4 Mar 2026, 09:30:00 UTC+03:00",
    pH: "7.2",
    Species: /Tilapia.*Catfish/,
    "Stocked on": "15 Jan 2026",
    "Feeding time": "06:30",
    "Netted against birds": "No",
    "Photo of the pond": /may not have sent it yet/,
  };
  for (const [label, text] of Object.entries(expected)) {
    await expect(answer(page, label)).toHaveText(text);
  }
  const headings = region(page, "Answers").getByRole("heading");
  await expect(headings).toHaveText(["Answers", "Site", "Water", "Fish"]);

  await page.getByLabel("Language of the questions").selectOption("French");
  await expect(answer(page, "Nom de l'étang")).toHaveText("Long pond");
});

test("a photo from a phone is shown as a picture", async ({ page, member, phoneNamed }) => {
  const phone = await phoneNamed("Field phone");
  const form = new FormData();
  const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 60, height: 40 } });
  form.set("file", new Blob([new Uint8Array(picture)], { type: "image/png" }), "pond.png");
  const { body } = await phone.call("POST", "/images", form);

  await openAs(page, member, casePath(await phone.create("ponds", { photo: body.id })));
  const photo = page.getByRole("img", { name: "Photo of the pond" });
  await expect(photo).toHaveJSProperty("naturalWidth", 60);
});

test("markup in a name or an answer stays text", async ({ page, member, phoneNamed }) => {
  const markup = "<b>bold</b><script>document.body.remove()</script>";
  const phone = await phoneNamed(markup);
  await openAs(page, member, casePath(await phone.create("ponds", { name: markup })));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(answer(page, "Pond name")).toHaveText(markup);
  await expect(region(page, "History")).toContainText(markup);
});
