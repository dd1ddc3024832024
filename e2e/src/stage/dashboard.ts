import { expect, type Locator, type Page } from "@playwright/test";

export function row(page: Page, text: string): Locator {
  return page.getByRole("row").filter({ hasText: text });
}

export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

/** The answer that stands beside a question's label. */
export function answer(page: Page, label: string): Locator {
  const term = page.getByRole("term").getByText(label, { exact: true });
  return region(page, "Answers").locator("dl").filter({ has: term }).getByRole("definition");
}

/** Presses a button of the open dialog, and waits for the dialog to close. */
export async function confirm(page: Page, button: string): Promise<void> {
  await page.getByRole("dialog").getByRole("button", { name: button, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}
