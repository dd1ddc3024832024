import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { confirm } from "../stage/dashboard.ts";
import { importEdition } from "../stage/editions.ts";
import { question, textField } from "../stage/editor.ts";
import { closeCase, expectReady, listed, startCase, syncNow, test } from "../stage/field.ts";
import { button } from "../stage/form.ts";
import { casePath } from "../stage/phone.ts";
import { expectUsable } from "../stage/usable.ts";

const picture = readFileSync(new URL("../../../apps/field/public/icon-512.png", import.meta.url));

test.use({ permissions: ["geolocation"], geolocation: { latitude: -1.25, longitude: 36.75 } });

test("a day offline: a new case with a photo, and an edit that merges with the office's", async ({
  page,
  pairingLink,
  setOnline,
  phoneNamed,
  reviewer,
  server,
  appToken,
}) => {
  const [tablet, office] = [await phoneNamed("Tablet"), await phoneNamed("Desk", reviewer)];
  const mill = await tablet.create("ponds", { name: "Mill pond", depth: 2 });
  await page.goto(await pairingLink());
  await expectReady(page);
  await expect(page).toHaveURL("/field/");
  await expect(listed(page, "Mill pond")).toContainText("On the server");

  await setOnline(false);
  await page.goto("/field");
  await startCase(page);
  await textField(page, "Pond name").pressSequentially("Reed pond");
  await button(page, "Use my position").first().click();
  await expect(textField(page, "Latitude")).toHaveValue("-1.25");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "pond.png", mimeType: "image/png", buffer: picture });
  const photo = page.getByRole("img", { name: "Photo of the pond" });
  await expect(photo).toBeVisible();
  await expect(page.getByText("Saved on this phone")).toBeVisible();
  await page.reload();
  await expect(textField(page, "Pond name")).toHaveValue("Reed pond");
  await photo.scrollIntoViewIfNeeded();
  await expect(photo).toHaveJSProperty("naturalWidth", 512);
  await expectUsable(page);
  await button(page, "Submit").click();
  await confirm(page, "Submit");

  await listed(page, "Mill pond").click();
  await textField(page, "Depth in metres").fill("3.5");
  await closeCase(page);
  await office.upload(mill, { name: "Old mill pond" });
  await page.reload();
  await expect(page.getByText("2 cases to send")).toBeVisible();
  await expect(listed(page, "Reed pond")).toContainText("Not sent yet");
  await expectUsable(page);

  await setOnline(true);
  await expect(listed(page, "Old mill pond")).toContainText("On the server");
  await expect(listed(page, "Reed pond")).toContainText("On the serverSubmitted");
  expect((await office.read(mill)).data).toEqual({ name: "Old mill pond", depth: 3.5 });
  const id = (await listed(page, "Reed pond").getAttribute("href")).split("/").at(-1);
  const reed = await office.read({ configuration: "ponds", id });
  expect(reed).toMatchObject({ status: "submitted", data: { place: { lat: -1.25, lon: 36.75 } } });
  const original = await fetch(`${server.url}/api/v1/images/${reed.data.photo}`, {
    headers: { "App-Token": appToken, Authorization: `Bearer ${office.userToken}` },
  });
  expect(Buffer.from(await original.arrayBuffer())).toEqual(picture);
});

test("a conflict is resolved on the phone", async ({
  page,
  pairingLink,
  setOnline,
  phoneNamed,
  reviewer,
}) => {
  const [tablet, office] = [await phoneNamed("Tablet"), await phoneNamed("Desk", reviewer)];
  const pond = await tablet.create("ponds", { name: "Clay pond", depth: 2 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(await pairingLink());
  await expectReady(page);
  await setOnline(false);
  await listed(page, "Clay pond").click();
  await textField(page, "Depth in metres").fill("3");
  await closeCase(page);
  await office.upload(pond, { depth: 4, source: "src_2" });
  await setOnline(true);

  await expect(listed(page, "Clay pond")).toContainText("Conflict");
  await listed(page, "Clay pond").click();
  await expectUsable(page);
  await page.getByRole("link", { name: "Resolve" }).click();
  await expect(button(page, "1 left to choose")).toBeDisabled();
  await page.getByRole("radio", { name: "Your answer" }).check();
  await expectUsable(page);
  await button(page, "Keep these answers").click();
  await expect(page.getByRole("radio", { name: "Rain" })).toBeChecked();
  await closeCase(page);
  await expect(listed(page, "Clay pond")).toContainText("On the server");
  expect((await office.read(pond)).data).toEqual({ name: "Clay pond", depth: 3, source: "src_2" });
});

test("a reviewer's comments stand beside their answers, and a submit asks for what is missing", async ({
  page,
  pairingLink,
  phoneNamed,
  reviewer,
}) => {
  const [tablet, office] = [await phoneNamed("Tablet"), await phoneNamed("Desk", reviewer)];
  const pond = await tablet.submit(await tablet.create("ponds", { name: "Lime pond", depth: 40 }));
  await page.goto(await pairingLink());
  await listed(page, "Lime pond").click();
  await expect(textField(page, "Pond name")).not.toBeEditable();
  await closeCase(page);
  await office.call("POST", `${casePath(pond)}/return`, {
    revision: pond.revision,
    comment: "Nearly there.",
    comments: [{ path: "/depth", text: "Is this in <b>feet</b>?" }],
  });
  await syncNow(page);
  await expect(listed(page, "Lime pond")).toContainText("Returned");

  await listed(page, "Lime pond").click();
  await expect(page.getByText("Nearly there.")).toBeVisible();
  await expect(question(page, "/depth")).toContainText("Rui LimaIs this in <b>feet</b>?");
  await expectUsable(page);
  await textField(page, "Depth in metres").fill("12");
  await textField(page, "Pond name").fill("");
  await button(page, "Submit").click();
  await expect(textField(page, "Pond name")).toBeFocused();
  await textField(page, "Pond name").fill("Lime pond");
  await button(page, "Submit").click();
  await confirm(page, "Submit");
  await expect(listed(page, "Lime pond")).toContainText("On the serverSubmitted");
  expect((await office.read(pond)).data.depth).toBe(12);
});

test("a sync under an open form keeps both sides, and a half-typed number holds nothing up", async ({
  page,
  pairingLink,
  setOnline,
  phoneNamed,
}) => {
  const tablet = await phoneNamed("Tablet");
  const pond = await tablet.create("ponds", { name: "Oak pond", depth: 2 });
  await page.goto(await pairingLink());
  await expectReady(page);
  await listed(page, "Oak pond").click();
  await setOnline(false);
  await textField(page, "Depth in metres").fill("-");
  await textField(page, "Pond name").fill("Big oak pond");
  await expect(page.getByText("Saved, but for an invalid answer")).toBeVisible();
  await tablet.upload(pond, { source: "src_1" });
  await setOnline(true);
  const merged = { name: "Big oak pond", depth: 2, source: "src_1" };
  await expect.poll(async () => (await tablet.read(pond)).data).toEqual(merged);

  await textField(page, "Depth in metres").fill("5");
  await expect(page.getByRole("radio", { name: "A spring" })).toBeChecked();
  await closeCase(page);
  await expect.poll(async () => (await tablet.read(pond)).data).toEqual({ ...merged, depth: 5 });
});

test("an edit to a case that went under review is held, and its author can discard it", async ({
  page,
  pairingLink,
  setOnline,
  phoneNamed,
}) => {
  const tablet = await phoneNamed("Tablet");
  const pond = await tablet.create("ponds", { name: "Ash pond", depth: 2 });
  await page.goto(await pairingLink());
  await expectReady(page);
  await setOnline(false);
  await listed(page, "Ash pond").click();
  await textField(page, "Depth in metres").fill("9");
  await closeCase(page);
  await tablet.submit(pond);
  await setOnline(true);
  await expect(listed(page, "Ash pond")).toContainText("Held");

  await listed(page, "Ash pond").click();
  await expect(page.getByText("because the case is under review")).toBeVisible();
  await button(page, "Discard my changes").click();
  await confirm(page, "Discard");
  await expect(listed(page, "Ash pond")).toContainText("On the server");
  await listed(page, "Ash pond").click();
  await expect(textField(page, "Depth in metres")).toHaveValue("2");
});

test("a form's end time follows the last answer typed", async ({
  page,
  server,
  pairingLink,
  phoneNamed,
}) => {
  const fields = [
    { key: "name", type: "text", label: "Visit name" },
    { key: "ended", type: "datetime", stamp: "end", hidden: true },
  ];
  const form = { code: "visits", edition: "1", title: "Visits", caseName: "/name", fields };
  await importEdition(server, form);
  const tablet = await phoneNamed("Tablet");
  const visit = await tablet.create("visits", { name: "First", ended: "2020-01-01T00:00:00Z" });
  await page.goto(await pairingLink());
  await expectReady(page);

  const startedAt = Date.now() - 1_000;
  await listed(page, "First").click();
  await textField(page, "Visit name").press("End");
  await textField(page, "Visit name").pressSequentially(" visit");
  await closeCase(page);
  await syncNow(page);
  await expect(listed(page, "First visit")).toContainText("On the server");
  expect(Date.parse((await tablet.read(visit)).data.ended)).toBeGreaterThan(startedAt);
});
