import { expect } from "@playwright/test";
import { answer, region } from "../stage/dashboard.ts";
import { importEdition } from "../stage/editions.ts";
import { fullPond } from "../stage/full-pond.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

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

test("a form in Arabic runs from right to left", async ({ page, server, member, phoneNamed }) => {
  await importEdition(server, {
    code: "springs",
    edition: "1",
    title: { ar: "الينابيع", en: "Springs" },
    languages: ["ar", "en"],
    fields: [
      {
        key: "name",
        type: "text",
        label: { ar: "الاسم", en: "Name" },
        section: [{ ar: "الموقع", en: "Site" }],
      },
      { key: "place", type: "geopoint", label: { ar: "الإحداثيات", en: "Location" } },
    ],
  });
  const phone = await phoneNamed("Field phone");
  await openAs(
    page,
    member,
    casePath(await phone.create("springs", { name: "عين الوادي", place: { lat: 31, lon: 35 } })),
  );
  await expect(answer(page, "الاسم")).toHaveCSS("direction", "rtl");
  await expectUsable(page);
  await page.getByLabel("Language of the questions").selectOption("English");
  await expect(answer(page, "Name")).toHaveCSS("direction", "ltr");
  await expect(answer(page, "Name").getByText("عين الوادي")).toHaveCSS("direction", "rtl");
});

test("without fields, answers and their changes still read as words", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  await importEdition(server, { code: "jottings", edition: "1", title: "Jottings" });
  const phone = await phoneNamed("Field phone");
  const path = (end: number) => ({
    type: "LineString",
    coordinates: [
      [36, 1],
      [36.5, 2],
      [37, end],
    ],
  });
  const jotting = await phone.create("jottings", {
    water_point: { lat: 1, lon: 2 },
    cattlePath: path(1),
    crops: ["maize", "beans"],
    visits: [{ _id: "c0ffee", name: "Harvest" }],
  });
  await phone.upload(jotting, { cattlePath: path(1.5) });
  await openAs(page, member, casePath(jotting));

  await expect(answer(page, "Water point")).toHaveText("1° N, 2° E");
  await expect(answer(page, "Cattle path")).toHaveText("Line of 3 points, from 1° N, 36° E");
  await expect(region(page, "Answers")).toContainText("Harvest");
  await expect(region(page, "Answers")).not.toContainText(/c0ffee|[_{[]/);
  await expectUsable(page);
  await page.getByRole("link", { name: "Changed Cattle path" }).click();
  await expect(region(page, "Comparison").getByRole("definition")).toHaveText([
    /Points removed: 1° N, 37° E/,
    /Points added: 1.5° N, 37° E/,
  ]);
  await expectUsable(page);
});
