import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { importEdition } from "../stage/editions.ts";
import { textField } from "../stage/editor.ts";
import { button, group, saveForm } from "../stage/form.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test.use({
  timezoneId: "Europe/Zurich",
  geolocation: { latitude: 12.37, longitude: -1.52, accuracy: 8 },
  permissions: ["geolocation"],
});

test.beforeAll(async ({ server }) => {
  const form = join(import.meta.dirname, "../stage/nursery.configuration.json");
  await server.command(["configuration", "import", form]);
});

test("every type of answer is filled in, and reaches a phone", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const nursery = await phone.create("nursery", {});
  await openAs(page, member, `${casePath(nursery)}/edit`);

  await textField(page, "Nursery name").fill("Koubri");
  await textField(page, "Notes English").fill("Two wells\nOne pump");
  await button(page, "Translate").click();
  await page.keyboard.insertText("بئران");
  await button(page, "Use my position").click();
  await expect(textField(page, "Latitude")).toHaveValue("12.37");
  await group(page, "Fence").getByLabel("Area").check();
  for (const [lat, lon] of [
    ["1", "2"],
    ["3", "4"],
  ] as const) {
    await button(page, "Add point").click();
    await page.keyboard.type(lat);
    await page.keyboard.press("Tab");
    await page.keyboard.type(lon);
  }
  await button(page, "Add my position").click();
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 80, height: 60 } });
  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add photo").click(),
  ]);
  await picker.setFiles({ name: "view.png", mimeType: "image/png", buffer });
  await expect(page.getByRole("img", { name: "View" })).toHaveJSProperty("naturalWidth", 80);

  const coldest = textField(page, "Coldest night");
  await coldest.fill("-");
  await expect(coldest).not.toHaveAttribute("aria-invalid");
  await coldest.blur();
  await expect(coldest).toHaveAccessibleDescription("Must be a number.");
  await button(page, "Save").click();
  await expect(coldest).toBeFocused();
  await coldest.pressSequentially("1,");
  await expect(coldest).toHaveValue("-1,");
  await coldest.pressSequentially("50");
  await textField(page, "Days of frost").fill("0");
  await page.getByRole("radio", { name: "No", exact: true }).check();

  await page.getByLabel("Opened on").pressSequentially("03");
  await page.getByLabel("Watered at").fill("06:30");
  await expect(page.getByLabel("Opened on")).toHaveAccessibleDescription(/a month and a year/);
  await page.getByLabel("Opened on").fill("2019-05-03");
  await group(page, "Last visit").getByLabel("Date").fill("2026-07-01");
  await group(page, "Last visit").getByLabel("Time", { exact: true }).fill("09:15");
  await page.getByLabel("Sand").check();
  await page.getByLabel("Tamarind").check();
  await page.getByRole("searchbox", { name: "Search the options" }).fill("NERE");
  await group(page, "Species").getByRole("checkbox").check();

  const addBed = button(group(page, "Beds"), "Add row").last();
  for (const crop of ["Neem", "Fig", "Olive"]) {
    await addBed.click();
    await page.keyboard.type(crop);
  }
  await expect(addBed).toBeDisabled();
  await button(page, "Remove row 1").click();
  await expect(button(page, "Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await button(page, "Move row 1 down").click();
  await expect(button(page, "Move row 2 down")).toBeFocused();
  await button(page, "Remove row 3").click();
  await button(group(page, "Row 2"), "Add row").click();
  await page.keyboard.type("40");
  await expectUsable(page);
  await saveForm(page);

  const _id = expect.any(String);
  expect((await phone.read(nursery)).data).toEqual({
    name: "Koubri",
    notes: { en: "Two wells\nOne pump", ar: "بئران" },
    place: { lat: 12.37, lon: -1.52, accuracy: 8 },
    fence: {
      type: "Polygon",
      coordinates: [
        [
          [2, 1],
          [4, 3],
          [-1.52, 12.37],
          [2, 1],
        ],
      ],
    },
    photo: expect.any(String),
    climate: { coldest: -1.5, frosts: 0, shaded: false },
    opened: "2019-05-03",
    watering: "06:30",
    visited: "2026-07-01T09:15+02:00",
    soil: 1,
    species: ["13", 11],
    beds: [
      { _id, crop: "Fig" },
      { _id, crop: "Neem", counts: [{ _id, alive: 40 }] },
    ],
  });
});

test("untouched answers keep every byte, and emptied ones are removed", async ({
  page,
  member,
  phoneNamed,
}) => {
  const data = {
    name: "Two\r\nlines \ud83d",
    notes: { ar: "", en: "One\r\nTwo" },
    place: { lon: 1e-7, lat: 0.30000000000000004, altitude: null },
    fence: {
      type: "MultiPoint",
      coordinates: [
        [1, 2],
        [3, 4],
      ],
      surveyor: "Ana",
    },
    photo: randomUUID(),
    climate: { frosts: 3 },
    opened: null,
    watering: "06:30:15.123456+0545",
    visited: "2026-03-04T23:30:00.250-03:30",
    species: [],
    beds: [{ crop: "Fig", counts: [{}] }],
    ["__proto__"]: "Kept",
  };
  const phone = await phoneNamed("Field phone");
  const nursery = await phone.create("nursery", data);
  await openAs(page, member, `${casePath(nursery)}/edit`);
  await expect(group(page, "Fence")).toContainText("is kept as it is");
  await group(page, "View").scrollIntoViewIfNeeded();
  await expect(group(page, "View")).toContainText("Photo not available");

  await textField(page, "Nursery name").focus();
  for (let stop = 0; stop < 60; stop++) await page.keyboard.press("Tab");
  await expect(page.getByText("All changes saved")).toBeVisible();

  await textField(page, "Notes English").press("Control+End");
  await page.keyboard.type("\nThree");
  await textField(page, "Days of frost").clear();
  await group(page, "Last visit").getByLabel("Date").fill("2026-07-01");
  await textField(page, "Crop").fill("Olive");
  await saveForm(page);

  const expected = {
    ...data,
    notes: { ar: "", en: "One\r\nTwo\r\nThree" },
    climate: undefined,
    visited: "2026-07-01T23:30:00.250-03:30",
    beds: [{ crop: "Olive", counts: [{}] }],
  };
  expect(JSON.stringify((await phone.read(nursery)).data)).toBe(JSON.stringify(expected));
});

test("a row that arrives above moves neither focus nor caret", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const nursery = await phone.create("nursery", {
    beds: [{ crop: "Fig", counts: [{ alive: 1 }] }],
  });
  await openAs(page, member, `${casePath(nursery)}/edit`);
  await textField(page, "Alive").fill("1,");
  await textField(page, "Crop").press("Home");
  await page.keyboard.type("Wi");

  await phone.upload(nursery, {
    beds: [{ crop: "Neem" }, { crop: "Fig", counts: [{ alive: 1 }] }],
  });
  await expect(textField(page, "Crop")).toHaveCount(2);
  await page.keyboard.type("ld ");
  await expect(textField(page, "Crop").last()).toHaveValue("Wild Fig");
  await expect(textField(page, "Alive")).toHaveValue("1,");
});

test("the form reads from right to left on a dark phone", async ({ page, member, phoneNamed }) => {
  const phone = await phoneNamed("Field phone");
  const nursery = await phone.create("nursery", { notes: { en: "Two wells" }, beds: [{}] });
  await openAs(page, member, `${casePath(nursery)}/edit?language=ar`);
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });

  await expect(page.getByText("اسم المشتل")).toHaveAttribute("lang", "ar");
  await expect(textField(page, "اسم المشتل")).toHaveAccessibleDescription("كما هو على اللافتة");
  await expect(textField(page, "ملاحظات Arabic")).toHaveCSS("direction", "rtl");
  await expect(textField(page, "ملاحظات English")).toHaveCSS("direction", "ltr");
  await expect(group(page, "Climate")).toHaveCSS("direction", "rtl");
  await expectUsable(page);

  await textField(page, "Days of frost").fill("٤٠٠");
  const outline = page.getByRole("navigation", { name: "Sections" });
  await expect(outline).toBeInViewport();
  await outline.getByRole("button", { expanded: false }).click();
  await button(outline, "1 to correct").click();
  await expect(textField(page, "Days of frost")).toBeFocused();
  await expect(textField(page, "Days of frost")).toHaveAccessibleDescription(
    "Must be at most 366.",
  );
});

test("Tab and the outline reach what a long form has not rendered", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const fields = Array.from({ length: 300 }, (_, at) => ({
    key: `q${at}`,
    type: "text",
    required: at === 222,
    section: [`Part ${Math.floor(at / 100) + 1}`],
  }));
  await importEdition(server, { code: "long", edition: "1", fields });
  const phone = await phoneNamed("Field phone");
  // Off screen is then rendered only on demand, as when Tab is faster than the browser's frames.
  await page.addInitScript(() => {
    IntersectionObserver.prototype.observe = () => {};
  });
  await openAs(page, member, `${casePath(await phone.create("long", {}))}/edit`);
  await textField(page, "q20").fill("Answered");
  await expect(textField(page, "q30")).toHaveCount(0);
  for (let stop = 0; stop < 10; stop++) await page.keyboard.press("Tab");
  await expect(textField(page, "q30")).toBeFocused();

  const outline = page.getByRole("navigation", { name: "Sections" });
  await expect(button(outline, "Part 1 1 of 100 answered")).toHaveAttribute("aria-current");
  await outline.getByRole("button", { name: "Part 2" }).click();
  await expect(textField(page, "q100")).toBeInViewport();
  await expect(textField(page, "q80")).toHaveCount(0);
  for (let stop = 0; stop < 20; stop++) await page.keyboard.press("Shift+Tab");
  await expect(textField(page, "q80")).toBeFocused();

  await page.mouse.wheel(0, 100_000);
  await expect(outline.locator("[aria-current]")).toContainText("Part 3");
  await button(page, "Submit for review").click();
  await expect(textField(page, "q222")).toBeFocused();
  await expect(textField(page, "q222")).toHaveAccessibleDescription("An answer is required.");
});

test("a case without fields is edited value by value", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  await importEdition(server, { code: "free", edition: "1" });
  const phone = await phoneNamed("Field phone");
  const kept = { none: null, empty: {}, rows: [{ _id: "a", ok: true }] };
  const free = await phone.create("free", { ...kept, pump: { make: "A" }, depth: 3, old: "x" });
  await openAs(page, member, `${casePath(free)}/edit`);

  await textField(page, "Make").clear();
  await textField(page, "Depth").fill("-");
  // The fault appears above this button, and must not push it from under the pointer.
  await button(page, "Remove Old").click({ delay: 100 });
  await expect(textField(page, "Depth")).toHaveAccessibleDescription(/will be saved as text/);
  await textField(page, "Depth").fill("-4");
  await textField(page, "Name of a new answer").last().fill("__proto__");
  await page.keyboard.type("\nPlain");
  await expectUsable(page);
  await saveForm(page);
  const expected = { ...kept, pump: {}, depth: -4, ["__proto__"]: "Plain" };
  expect(JSON.stringify((await phone.read(free)).data)).toBe(JSON.stringify(expected));
});

test("scripts in labels, hints, options and answers stay text", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const script = `<script>throw 1</script><img src=x onerror="throw 2"><a href="javascript:throw 3">`;
  const named = { label: script, hint: script, section: [script] };
  const fields = [
    { ...named, key: script, type: "text", translated: true },
    { ...named, key: "choice", type: "choice", options: [{ value: script, label: script }] },
  ];
  await importEdition(server, { code: "scripts", edition: "1", languages: [script], fields });
  const phone = await phoneNamed("Field phone");
  const scripted = await phone.create("scripts", {
    [script]: { [script]: script },
    choice: script,
  });
  await openAs(page, member, `${casePath(scripted)}/edit`);

  await expect(page.getByRole("textbox", { name: script })).toHaveValue(script);
  await expect(page.getByRole("radio", { name: script })).toBeChecked();
  await expect(page.getByRole("heading", { name: script, level: 2 })).toBeVisible();
  await expect(page.locator("main :is(script, img, a[href^=javascript])")).toHaveCount(0);
});
