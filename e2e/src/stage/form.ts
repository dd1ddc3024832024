import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Server } from "./server.ts";

export async function importForm(server: Server, configuration: object): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "fieldcase-form-"));
  try {
    const file = join(folder, "configuration.json");
    await writeFile(file, JSON.stringify(configuration));
    await server.command(["configuration", "import", file]);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** A group, a repeat, a row, or a question with several controls. */
export function group(within: Page | Locator, name: string): Locator {
  return within.getByRole("group", { name, exact: true });
}

export function box(within: Page | Locator, name: string): Locator {
  return within.getByRole("textbox", { name, exact: true });
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

export async function saveForm(page: Page): Promise<void> {
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByText("All changes saved")).toBeVisible();
}
