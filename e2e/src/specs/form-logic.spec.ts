import { join } from "node:path";
import { expect } from "@playwright/test";
import { answer, confirm, region } from "../stage/dashboard.ts";
import { dock, editPath, question, save, textField } from "../stage/editor.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test.beforeAll(async ({ server }) => {
  const form = join(import.meta.dirname, "../stage/orchards.configuration.json");
  await server.command(["configuration", "import", form]);
});

test("a form asks, checks and calculates as it is filled in", async ({
  page,
  member,
  phoneNamed,
}) => {
  await openAs(page, member, "/cases/orchards/new");
  const progress = page.getByRole("navigation", { name: "Sections" });
  await expect(textField(page, "Survey")).toHaveValue("Spring");
  await expect(textField(page, "Survey")).not.toBeEditable();
  await expect(dock(page).getByRole("status")).toHaveText("Not created yet");
  await expect(progress).toContainText("0 of 8 answered");

  await textField(page, "Name").fill("**Hill**");
  await expect(page.getByRole("note")).toHaveText(
    "Walk through **Hill** first. <img src=x onerror=alert(1)>",
  );
  await textField(page, "Name").fill("Hill");
  await page.getByRole("slider", { name: "Shade" }).press("ArrowRight");
  await expect(textField(page, "Shade")).toHaveValue("2");
  await expect(question(page, "/fence").getByRole("radio")).toHaveCount(0);
  for (const point of [1, 2]) {
    await page.getByRole("button", { name: "Add point" }).click();
    await textField(page, `Latitude of point ${point}`).fill(String(point));
    await textField(page, `Longitude of point ${point}`).fill("30");
  }

  await expect(page.getByLabel("Banana")).toBeHidden();
  await expect(textField(page, "Turns a week")).toBeHidden();
  await page.getByLabel("Canal").check();
  await textField(page, "Turns a week").fill("9");
  await page.getByLabel("Banana").check();
  await expect(question(page, "/turns")).toContainText("A week has seven days.");
  await expect(progress).toContainText("6 of 9 answered");

  await textField(page, "How many terraces").fill("2");
  await expect(textField(page, "Trees in Hill")).toHaveValue("20");
  await expect(question(page, "/permit")).not.toContainText("Required");
  await textField(page, "Trees").last().fill("25");
  await expect(textField(page, "Trees in Hill")).toHaveValue("35");
  await expect(question(page, "/permit")).toContainText("Required");
  await save(page);
  await save(page);

  await page.getByLabel("Rain").check();
  await expect(question(page, "/fruit")).toContainText("Banana (no longer offered)");
  await dock(page).getByRole("button", { name: "Submit for review" }).click();
  await expect(dock(page)).toContainText("2 answers to fill in or correct");
  await expect(question(page, "/permit")).toContainText("Large orchards need a permit.");
  await expectUsable(page);
  await page.getByLabel("Fig").check();
  await textField(page, "Permit").fill("P-7");
  const id = page.url().split("/").at(-2);
  await dock(page).getByRole("button", { name: "Submit for review" }).click();
  await confirm(page, "Submit");

  await expect(answer(page, "Trees in Hill")).toHaveText("35");
  const { body } = await (await phoneNamed("Phone")).call("GET", `/cases/orchards/${id}`);
  const stamp = expect.stringMatching(/^\d{4}-\d\d-\d\dT/);
  expect(body.case).toMatchObject({
    status: "submitted",
    revision: 3,
    irrelevant: ["/turns"],
    data: { started: stamp, ended: stamp, total: 35, fence: { type: "LineString" } },
  });
});

test("an answer that a merge made irrelevant is marked, and can be removed", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone");
  const orchard = await phone.create("orchards", { name: "Vale", water: "canal" });
  await phone.upload(orchard, { water: "rain" });
  await phone.upload(orchard, { turns: 3 });
  await openAs(page, member, casePath(orchard));
  await expect(answer(page, "Turns a week")).toContainText("3No longer asked");
  await page.getByLabel("Show unanswered").check();
  await expect(region(page, "Answers")).not.toContainText("Walk");
  await expectUsable(page);

  await page.goto(editPath(orchard));
  await expect(textField(page, "Turns a week")).toHaveValue("3");
  await expect(dock(page).getByRole("status")).toHaveText("All changes saved");
  await page.getByRole("button", { name: "Remove this answer" }).click();
  await expect(textField(page, "Turns a week")).toBeHidden();
  await expect(page.getByLabel("Fig")).toBeFocused();
  await save(page);
  const tidied = await phone.read(orchard);
  expect(tidied).not.toHaveProperty("irrelevant");
  expect(tidied.data).not.toHaveProperty("turns");
});
