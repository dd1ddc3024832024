import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const mostLooks = 5;

/** The page has loaded, passes axe, and fits its window. */
export async function expectUsable(page: Page): Promise<void> {
  let faults: string[] = [];
  for (let look = 0; look < mostLooks; look++) {
    await comeToRest(page);
    const before = await page.content();
    faults = await findFaults(page);
    // Axe takes a while, and may have seen half of a live update.
    if (faults.length === 0 || before === (await page.content())) break;
  }
  expect.soft(faults, page.url()).toEqual([]);
}

async function comeToRest(page: Page): Promise<void> {
  await expect(page.getByRole("heading").first()).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(page).toHaveTitle(/\S/);
  // What is fading in or changing its colour has too little contrast. A spinner never ends.
  await page.evaluate(async () => {
    // Resize observers run in the next frame.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect?.getTiming().iterations !== Number.POSITIVE_INFINITY);
    await Promise.allSettled(ending.map(({ finished }) => finished));
  });
}

async function findFaults(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  return overflow > 0 ? [...faults, `${overflow} px of sideways scrolling`] : faults;
}
