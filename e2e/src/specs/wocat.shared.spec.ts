import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { region } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

const wocat = join(import.meta.dirname, "../../../../shared/data/wocat");

test("a real case of a 690-question form reads under its labels", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  await server.command(["configuration", "import", join(wocat, "technologies.configuration.json")]);
  const data = JSON.parse(await readFile(join(wocat, "contour-trench-bund.case.json"), "utf8"));
  const phone = await phoneNamed("Field phone");
  await openAs(page, member, casePath(await phone.create("technologies", data)));

  await expect(page.getByRole("heading", { level: 1 })).toHaveText(data.qg_name.name.en);
  const answers = region(page, "Answers");
  await expect(answers.getByRole("heading", { name: "General information" })).toBeVisible();
  await expect(answers).not.toContainText(/qg_|\{"|\[object/);

  const answered = await answers.getByRole("term").count();
  await page.getByLabel("Show unanswered").check();
  await expect.poll(() => answers.getByRole("term").count()).toBeGreaterThan(answered);
});
