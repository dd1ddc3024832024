import { expect, type Locator, type Page } from "@playwright/test";

/** A group, a repeat, a row, or a question with several controls. */
export function group(within: Page | Locator, name: string): Locator {
  return within.getByRole("group", { name, exact: true });
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

export async function saveForm(page: Page): Promise<void> {
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByText("All changes saved")).toBeVisible();
}
