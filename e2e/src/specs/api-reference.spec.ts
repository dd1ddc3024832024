import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test("the reference lists every operation, and a copied command works", async ({
  page,
  member,
  appToken,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Curl pond" });
  await openAs(page, member, "/api-reference");
  const { paths } = await (await page.request.get("/api/v1/openapi.json")).json();
  const operations = page.locator("details:not([id^=schema-])");
  await expect(operations).toHaveCount(Object.values<object>(paths).flatMap(Object.keys).length);

  await page.getByLabel("Filter operations").fill("post upload edit");
  await expect(operations).toHaveText([
    /POST\/api\/v1\/cases\/\{configuration\}\/\{id\}Upload an edit/,
  ]);
  await operations.locator("summary").click();
  await expect(operations).toContainText(
    /an app token in App-Token and a user token.*baseRevision/s,
  );
  await expectUsable(page);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy" }).click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const env = {
    PATH: process.env.PATH,
    APP_TOKEN: appToken,
    USER_TOKEN: phone.userToken,
    CONFIGURATION: "ponds",
    ID: pond.id,
  };
  const { stdout } = await promisify(execFile)("sh", ["-c", command], { env });
  expect(JSON.parse(stdout)).toMatchObject({ outcome: "unchanged", case: { name: "Curl pond" } });

  await operations.getByRole("link", { name: "Problem" }).click();
  await page.reload();
  await expect(page.locator("#schema-Problem")).toContainText(/scope.*minAppVersion/s);
  await expect(page.locator("#schema-Problem summary")).toBeInViewport();
  await page.setViewportSize({ width: 375, height: 740 });
  await expectUsable(page);
});
