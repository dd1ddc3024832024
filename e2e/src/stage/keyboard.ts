import { expect, type Locator, type Page } from "@playwright/test";

const mostStops = 150;

/** Reaches a control as somebody without a mouse does. */
export async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  await expect(target).toBeVisible();
  const control = await target.elementHandle();
  for (let stop = 0; stop < mostStops; stop++) {
    if (await control?.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}
