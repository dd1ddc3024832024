import { expect } from "@playwright/test";
import { confirm } from "../stage/dashboard.ts";
import { dock, editPath, question, save, textField } from "../stage/editor.ts";
import { fillSignIn, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("typed work and a photo survive a lost connection, a lost answer and a reload", async ({
  page,
  context,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Clay pond" });
  await openAs(page, member, editPath(pond));
  await textField(page, "Pond name").fill("Typed offline");
  const picker = question(page, "/photo").locator("[type=file]");
  await picker.setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("no") });
  await expect(question(page, "/photo")).toContainText("a.png was not added");

  await context.setOffline(true);
  await picker.setInputFiles({
    name: "b.png",
    mimeType: "image/png",
    buffer: await page.screenshot(),
  });
  await expect(dock(page)).toContainText("1 photo not uploaded yet");
  await save(page, "Not saved yet");
  await textField(page, "Depth in metres").fill("4");

  // The upload gets through but its answer does not, and photos do not get through at all.
  const attempts = new Set();
  page.on("request", (request) => {
    if (!request.url().endsWith("cases.upload")) return;
    attempts.add(`${request.headers()["idempotency-key"]} ${request.postData()}`);
  });
  await page.route("**/images/*", (route) => route.abort());
  await page.route("**/cases.upload", (route) => route.fetch().then(() => route.abort()));
  await context.setOffline(false);
  await expect.poll(async () => (await phone.read(pond)).revision).toBe(2);
  await page.reload();
  await expect(dock(page)).toContainText("1 photo not uploaded yet");
  await expect(question(page, "/photo").getByRole("img")).toHaveAttribute("src", /^blob:/);
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.reload();
  await expect(dock(page).getByRole("status")).toHaveText("Unsaved changes");
  expect([...attempts]).toEqual([expect.stringMatching(/^upload\.[\da-f-]{36} .*Typed offline/)]);

  await save(page);
  await expect(dock(page)).not.toContainText("not uploaded");
  const { revision, data } = await phone.read(pond);
  expect([revision, data]).toMatchObject([3, { name: "Typed offline", depth: 4 }]);
  await expect
    .poll(async () => (await page.request.get(`/api/v1/images/${data.photo}`)).status())
    .toBe(200);
});

test("typed work waits out an ended sign-in, unseen by the next user", async ({
  page,
  member,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Clay pond" });
  await openAs(page, member, editPath(pond));
  const name = textField(page, "Pond name");
  await name.fill("Mina's words");
  await page.evaluate(() =>
    fetch("/api/trpc/browserSessions.signOut", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
    }),
  );
  await save(page, "Not saved yet");
  await expect(dock(page)).toContainText("Your sign-in has ended");
  await textField(page, "Depth in metres").fill("4");

  await page.getByRole("link", { name: "Sign in again" }).click();
  await fillSignIn(page, reviewer);
  await expect(name).toHaveValue("Clay pond");
  await expect(page.getByText(/unsaved changes/i)).toHaveCount(0);
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.waitForURL(/sign-in/);
  expect((await phone.read(pond)).revision).toBe(1);

  await openAs(page, member, editPath(pond));
  await expect(name).toHaveValue("Mina's words");
  await save(page);
  expect((await phone.read(pond)).data).toEqual({ name: "Mina's words", depth: 4 });
});

test("two tabs keep their own work, which can be discarded, and a full storage is reported", async ({
  page,
  context,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Clay pond" });
  await openAs(page, member, editPath(pond));
  const name = textField(page, "Pond name");
  await name.fill("First tab");
  const second = await context.newPage();
  await second.goto(editPath(pond));
  await expect(textField(second, "Pond name")).toHaveValue("Clay pond");
  await textField(second, "Pond name").fill("Second tab");
  await second.goto("/account");
  await page.reload();
  await expect(name).toHaveValue("First tab");
  await page.getByRole("link", { name: "Close editor" }).click();
  await page.getByRole("link", { name: "Resume unsaved edit" }).click();
  await expect(name).toHaveValue("First tab");

  await dock(page).getByRole("button", { name: "Discard" }).click();
  await confirm(page, "Discard changes");
  await expect(name).toHaveValue("Clay pond");
  await page.getByRole("button", { name: "Open them here" }).click();
  await expect(name).toHaveValue("Second tab");
  await save(page);
  const kept = await page.evaluate(() => Object.keys(localStorage));
  expect(kept.filter((key) => key.includes(pond.id))).toEqual([]);

  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {}
    }
  });
  await name.fill("No room");
  await expect(dock(page)).toContainText("storage is full");
  await save(page);
  await expect(dock(page)).not.toContainText("storage is full");
});
