import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { answer, confirm, region } from "../stage/dashboard.ts";
import { importEdition } from "../stage/editions.ts";
import { dock, editPath, question, save, textField } from "../stage/editor.ts";
import { casePath } from "../stage/phone.ts";
import { addUser, forgetSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const hostile = "<script>alert(1)</script> javascript:alert(2)";

test("two browsers contend for a lock, and breaking it loses nothing", async ({
  page,
  browser,
  server,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Clay pond" });
  const readLock = async () => (await phone.read(pond)).lock;
  await openAs(page, member, editPath(pond));
  await textField(page, "Pond name").fill("Mina's pond");
  await expect.poll(readLock).not.toBeNull();

  await using other = await browser.newPage({ baseURL: server.url });
  await openAs(other, await addUser(server, hostile, "reviewer"), editPath(pond));
  await expect(dock(other)).toContainText("Locked by Mina Rao");
  await expect(textField(other, "Pond name")).not.toBeEditable();
  await other.getByRole("button", { name: "Break lock" }).click();
  await expect(other.getByRole("dialog")).toContainText("What they have typed is not lost");
  await confirm(other, "Break lock");
  await textField(other, "Depth in metres").fill("3");
  await save(other);

  await expect(dock(page)).toContainText(`${hostile} broke your lock`);
  await expect(textField(page, "Pond name")).not.toBeEditable();
  await expect(page.getByRole("button", { name: "Break lock" })).toBeHidden();
  await expectUsable(page);
  await save(page);
  expect((await phone.read(pond)).data).toEqual({ name: "Mina's pond", depth: 3 });

  await other.getByRole("link", { name: "Close editor" }).click();
  await page.getByRole("button", { name: "Go on editing" }).click();
  await expect(textField(page, "Pond name")).toBeEditable();
  await expect.poll(readLock).toMatchObject({ holder: { name: "Mina Rao" } });
  await page.goto("/account");
  await expect.poll(readLock).toBeNull();
});

test("uploads that land during an edit are merged, and a clash waits for a choice", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed(hostile);
  const pond = await phone.create("ponds", { name: "pond", depth: 1 });
  await openAs(page, member, editPath(pond));
  const name = textField(page, "Pond name");
  await name.press("Home");
  await page.keyboard.type("Lo");

  await phone.upload(pond, { depth: 2, stock: { count: 40 } });
  await expect(dock(page)).toContainText(`Mina Rao on ${hostile} changed 2 answers`);
  await page.keyboard.type("ng ");
  await expect(name).toHaveValue("Long pond");
  await expect(textField(page, "Depth in metres")).toHaveValue("2");

  await phone.upload(await phone.read(pond), { name: hostile, depth: 5 });
  const clash = question(page, "/name").getByRole("group", { name: "Clash" });
  await expect(clash).toContainText(`YoursLong pondKeep mineTheirs${hostile}`);
  await expect(textField(page, "Depth in metres")).toHaveValue("5");
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await save(page, "Held, not applied");
  await expectUsable(page);
  expect(await phone.read(pond)).toMatchObject({ openHeldEdits: 1, data: { name: hostile } });

  await page.reload();
  await clash.getByRole("button", { name: "Keep mine" }).click();
  await page.keyboard.press("Control+s");
  await expect(dock(page).getByRole("status")).toHaveText("All changes saved");
  expect(await phone.read(pond)).toMatchObject({
    openHeldEdits: 0,
    data: { name: "Long pond", depth: 5, stock: { count: 40 } },
  });
});

test("a new case is created once, returned, fixed in the editor and published", async ({
  page,
  member,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const desk = await phoneNamed("Review tablet", reviewer);
  await openAs(page, member, "/cases?configuration=ponds");
  await page.getByRole("button", { name: "New case" }).first().click();
  await textField(page, "Depth in metres").fill("15");
  await page.reload();
  await page.getByRole("button", { name: "Submit for review" }).click();
  await expect(question(page, "/name")).toContainText("An answer is required.");
  await expect(textField(page, "Pond name")).toBeFocused();
  const scrolled = await page.evaluate(() => scrollY);
  await dock(page).getByRole("button", { name: "Discard" }).focus();
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await textField(page, "Pond name").focus();
  const roomAboveDock = async () =>
    (await dock(page).boundingBox()).y - (await page.locator(":focus").boundingBox()).y;
  for (let stop = 0; stop < 14; stop++) {
    await page.keyboard.press("Tab");
    await expect.poll(roomAboveDock).toBeGreaterThan(0);
  }
  await expectUsable(page);
  await page.getByRole("combobox", { name: "Language", exact: true }).selectOption("French");
  await textField(page, "Nom de l'étang").fill(hostile);

  await page.route("**/cases.create", (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await save(page);
  await expect(page).toHaveURL(/\/cases\/ponds\/[\da-f-]{36}\/edit\?language=fr$/);
  const { cases } = (await phone.call("GET", "/cases/ponds")).body;
  expect(cases).toMatchObject([{ name: hostile, revision: 1 }]);
  const [pond] = cases;
  await page.getByRole("button", { name: "Submit for review" }).click();
  await confirm(page, "Submit");
  await expect(region(page, "Summary")).toContainText("Submitted");

  const comments = [{ path: "/depth", text: `Is that 1.5? ${hostile}` }];
  await desk.call("POST", `${casePath(pond)}/return`, {
    revision: 2,
    comment: "Nearly.",
    comments,
  });
  await page.getByRole("link", { name: "Edit", exact: true }).click();
  await expect(dock(page)).toBeVisible();
  await expect(page.getByText(/Rui Lima returned this case.*Nearly\./)).toBeVisible();
  await expect(question(page, "/depth")).toContainText(`Rui Lima${comments[0].text}`);
  await expectUsable(page);
  await textField(page, "Depth in metres").fill("1.5");
  await page.getByRole("button", { name: "Submit for review" }).click();
  await confirm(page, "Submit");

  await forgetSignIn(page);
  await openAs(page, reviewer, casePath(pond));
  await page.getByRole("button", { name: "Publish" }).click();
  await confirm(page, "Publish");
  await expect(region(page, "Summary")).toContainText("Active");
  await expect(answer(page, "Depth in metres")).toHaveText("1.5");
});

test("work outlasts a submit, a deletion and a handover by somebody else", async ({
  page,
  member,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const desk = await phoneNamed("Review tablet", reviewer);
  const pond = await phone.create("ponds", { name: "Sand pond" });
  await openAs(page, member, editPath(pond));
  await textField(page, "Depth in metres").fill("7");

  await phone.submit(pond);
  await expect(dock(page)).toContainText("This case is under review");
  await save(page, "Held, not applied");
  await desk.call("DELETE", casePath(pond));
  await expect(dock(page)).toContainText("This case is in the trash");
  await page.reload();
  await expect(textField(page, "Depth in metres")).toHaveValue("7");

  await desk.call("POST", `${casePath(pond)}/restore`);
  const { revision } = await desk.read(pond);
  await desk.call("POST", `${casePath(pond)}/return`, { revision, comment: "Go on." });
  await textField(page, "Depth in metres").fill("8");
  await save(page);
  expect(await phone.read(pond)).toMatchObject({ openHeldEdits: 0, data: { depth: 8 } });

  await textField(page, "Depth in metres").fill("9");
  await desk.call("POST", `${casePath(pond)}/hand-over`, { user: reviewer.email });
  await expect(dock(page)).toContainText("no longer shared with you");
  await save(page, "Held, not applied");
  const { heldEdits } = (await desk.call("GET", `${casePath(pond)}/held-edits`)).body;
  expect(heldEdits).toMatchObject([{ reason: "no_access", data: { depth: 9 } }]);
});

test("an edit goes on in its edition when a phone moves the case to a newer one", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const ponds = new URL("../stage/ponds.configuration.json", import.meta.url);
  const first = { ...JSON.parse(await readFile(ponds, "utf8")), code: "tanks" };
  await importEdition(server, first);
  const phone = await phoneNamed("Field phone");
  const tank = await phone.create("tanks", { name: "Tank", depth: 1 });
  await openAs(page, member, editPath(tank));
  await textField(page, "Pond name").fill("Round tank");

  const level = { key: "level", type: "decimal", label: hostile, movedFrom: "/depth" };
  const fields = [first.fields[0], level, { key: "liner", type: "text", label: "Liner" }];
  await importEdition(server, { ...first, edition: "2027", fields });
  const data = { name: "Tank", level: 2, liner: "Clay" };
  await phone.call("POST", casePath(tank), { baseRevision: 1, edition: "2027", data });
  await expect(textField(page, "Depth in metres")).toHaveValue("2");
  await expect(page.getByRole("button", { name: "Switch edition" })).toBeDisabled();
  await save(page);
  expect((await phone.read(tank)).data).toEqual({ ...data, name: "Round tank" });
  await page.getByRole("button", { name: "Switch edition" }).click();
  await expect(textField(page, hostile)).toHaveValue("2");
  await expect(textField(page, "Liner")).toHaveValue("Clay");
});
