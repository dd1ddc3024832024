import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test("a member downloads the cases that the list shows", async ({ page, member, phoneNamed }) => {
  const phone = await phoneNamed("Phone");
  const outline = {
    type: "LineString",
    coordinates: [
      [30, 1],
      [31, 2],
    ],
  };
  await phone.create("ponds", {
    name: "Étang bleu",
    source: "src_1",
    place: { lat: 1, lon: 30 },
    outline,
  });
  await phone.create("ponds", { name: "Beech pond" });

  await openAs(page, member, "/cases?configuration=ponds&q=etang");
  await page.getByRole("button", { name: "Export" }).click();
  const dialog = page.getByRole("dialog", { name: "Export cases" });
  await dialog.getByLabel("Format").selectOption("CSV");
  await expect(dialog.getByRole("status")).toHaveText(/^1 case in ponds-.*\.zip$/);
  await dialog.getByLabel("Published versions only").check();
  await expect(dialog.getByRole("status")).toHaveText(/^0 cases/);
  await dialog.getByLabel("Published versions only").uncheck();
  await dialog.getByLabel("Format").selectOption("GeoJSON");
  await dialog.getByLabel("Place each case by").selectOption("Outline");
  await dialog.getByLabel("Use labels").check();
  await dialog.getByLabel("Language").selectOption("fr");
  await expectUsable(page);
  await page.setViewportSize({ width: 375, height: 800 });
  await expectUsable(page);

  const downloading = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Export" }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^ponds-[\d-]+\.geojson$/);
  expect(JSON.parse(await readFile(await download.path(), "utf8")).features).toMatchObject([
    { geometry: outline, properties: { "Nom de l'étang": "Étang bleu", "Fed by": "A spring" } },
  ]);
  await expect(dialog).toBeHidden();
});
