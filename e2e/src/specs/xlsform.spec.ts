import { workbook } from "@fieldcase/api/testing/workbook";
import { expect, type Page } from "@playwright/test";
import { region } from "../stage/dashboard.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const survey = `
  type              | name   | label          | relevant
  select_one yes_no | dry    | Is it dry?     |
  begin group       | water  | Water          | @dry = ‘no’
  decimal           | depth  | Depth in metres
  audio             | splash | Record a splash
  end group`;
const choices = "list_name | name | label \n yes_no | yes | Yes \n yes_no | no | No";

function pick(page: Page, sheets: Record<string, string>): Promise<void> {
  const file = { name: "Springs.xlsx", mimeType: "application/octet-stream" };
  return page.getByLabel("form file").setInputFiles({ ...file, buffer: workbook(sheets) });
}

test("an admin mends an XLSForm by its rows, tries its logic out and imports it", async ({
  page,
  admin,
}) => {
  await openAs(page, admin, "/configurations");
  await page.getByRole("link", { name: "Upload a form" }).click();

  await pick(page, { survey: survey.replace("end group", "") });
  await expect(region(page, "Errors").getByRole("listitem")).toContainText([
    /Is it dry\?Sheet “survey”, row 2, column “type”.*no list “yes_no”/,
    /WaterSheet “survey”, row 3, column “type”This group never ends/,
  ]);
  await expectUsable(page);

  await pick(page, { survey, choices });
  await expect(region(page, "Warnings")).toContainText(
    "Water › Record a splashSheet “survey”, row 5",
  );
  const preview = region(page, "Preview");
  await expect(preview.getByLabel("Depth in metres")).toBeHidden();
  await preview.getByRole("radio", { name: "No", exact: true }).check();
  await expect(preview.getByLabel("Depth in metres")).toBeVisible();
  await expectUsable(page);

  await page.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Springs");
});
