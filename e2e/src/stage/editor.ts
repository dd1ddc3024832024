import { expect, type Locator, type Page } from "@playwright/test";
import { region } from "./dashboard.ts";
import { type Case, casePath } from "./phone.ts";

export function editPath(seen: Case): string {
  return `${casePath(seen)}/edit`;
}

export function textField(within: Page | Locator, label: string): Locator {
  return within.getByRole("textbox", { name: label, exact: true });
}

/** A question with all that stands beside it. */
export function question(page: Page, path: string): Locator {
  return page.locator(`[data-answer="${path}"]`);
}

/** The bar at the foot of the editor, with its notices. */
export function dock(page: Page): Locator {
  return region(page, "Saving");
}

export async function save(page: Page, status = "All changes saved"): Promise<void> {
  await dock(page).getByRole("button", { name: "Save", exact: true }).click();
  await expect(dock(page).getByRole("status")).toHaveText(status);
}
