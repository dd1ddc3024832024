import { join } from "node:path";
import { chromium, expect } from "@playwright/test";
import { browserOptions } from "./stage/browser.ts";
import { region, row } from "./stage/dashboard.ts";
import { startServer } from "./stage/server.ts";
import { openAs } from "./stage/team.ts";

// Takes the pictures in the docs from the demo. Build first.
const images = join(import.meta.dirname, "../../docs/images");

await using browser = await chromium.launch(await browserOptions());
const server = await startServer("--demo");
try {
  const [, email = "", password = ""] = /^ +reviewer +(\S+) +(\S+)$/m.exec(server.greeting) ?? [];
  const page = await browser.newPage({
    baseURL: server.url,
    locale: "en-GB",
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: 1.5,
  });
  await openAs(page, { email, password }, "/cases");
  await row(page, "Conflict").getByRole("link").click();
  await expect(region(page, "Held edits")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(images, "case.png") });
} finally {
  await server.stop();
}
