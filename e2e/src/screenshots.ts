import { join } from "node:path";
import { chromium, expect, type Page } from "@playwright/test";
import { browserOptions } from "./stage/browser.ts";
import { startServer } from "./stage/server.ts";
import { addUser, openAs } from "./stage/team.ts";
import { details, doors, lists, type Stop } from "./stage/tour.ts";

// Takes the docs' pictures from the demo. Given a folder, it takes every page instead: with the
// demo's data and with none, wide and narrow. Build first.
const [folder] = process.argv.slice(2);
const inDocs = ["overview", "case", "editor", "comparison", "review", "conflict"];
const wide = { width: 1280, height: 800 };
const narrow = { width: 375, height: 800 };

await using browser = await chromium.launch(await browserOptions());

async function visit(page: Page, { path, onward }: Stop): Promise<void> {
  await page.goto(path);
  await onward?.(page);
  await page.mouse.move(0, 0);
  // The live stream stays open, so the network never goes idle.
  await page.waitForTimeout(1_000);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

async function tour(data: "demo" | "empty", stops: Record<string, Stop>): Promise<void> {
  const server = await startServer(...(data === "demo" ? ["--demo"] : []));
  const page = await browser.newPage({ baseURL: server.url, locale: "en-GB", viewport: wide });
  try {
    const [, email = "", password = ""] = /^ +admin +(\S+) +(\S+)$/m.exec(server.greeting) ?? [];
    await openAs(page, email ? { email, password } : await addUser(server, "Admin", "admin"), "/");
    for (const [name, stop] of Object.entries(stops)) {
      if (!folder && !inDocs.includes(name)) continue;
      await visit(page, stop);
      const path = join(folder ?? join(import.meta.dirname, "../../docs/images"), name);
      await page.screenshot({ path: folder ? `${path}.${data}.wide.png` : `${path}.png` });
      if (!folder) continue;
      await page.setViewportSize(narrow);
      await page.screenshot({ path: `${path}.${data}.narrow.png` });
      await page.setViewportSize(wide);
    }
  } finally {
    await page.close();
    await server.stop();
  }
}

await tour("demo", { ...lists, ...details });
if (folder) await tour("empty", { ...lists, ...doors });
