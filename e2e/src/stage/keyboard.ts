import { expect, type Locator, type Page } from "@playwright/test";

const mostStops = 150;

/** Reaches a control as somebody without a mouse does. */
export async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  await expect(target).toBeVisible();
  for (let stop = 0; stop < mostStops; stop++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
  // A busy button takes the focus, but no key.
  await expect(target).toBeEnabled();
}
