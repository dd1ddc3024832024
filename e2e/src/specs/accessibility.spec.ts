import { expect } from "@playwright/test";
import { fullPond } from "../stage/full-pond.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { doors, lists } from "../stage/tour.ts";
import { expectUsable } from "../stage/usable.ts";

const screens = [
  { name: "a wide, light screen", colorScheme: "light", viewport: { width: 1280, height: 800 } },
  { name: "a dark phone", colorScheme: "dark", viewport: { width: 375, height: 700 } },
] as const;

for (const { name, colorScheme, viewport } of screens) {
  test(`every page passes axe and fits ${name}`, async ({ page, admin, phoneNamed }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const phone = await phoneNamed("Unbroken".repeat(20));
    const pond = await phone.create("ponds", fullPond());
    await phone.upload(pond, { name: "Unbroken".repeat(20) });
    await phone.upload(pond, { name: "Other pond", depth: 4 });
    await phone.call("PUT", `${casePath(pond)}/lock`);

    await openAs(page, admin, "/cases");
    for (const path of [
      ...Object.values({ ...doors, ...lists }).map((stop) => stop.path),
      "/configurations/ponds",
      "/cases/ponds/new",
      `${casePath(pond)}/edit`,
      `${casePath(pond)}?from=1&to=2`,
      casePath(pond),
    ]) {
      await page.goto(path);
      await expectUsable(page);
    }
    await page.getByRole("button", { name: "Resolve" }).click();
    await expectUsable(page);
    await page.goto("/devices");
    await page.getByRole("link", { name: "Unbroken" }).first().click();
    await expect(page.getByRole("list", { name: "Timeline" })).toBeVisible();
    await expectUsable(page);
  });
}
