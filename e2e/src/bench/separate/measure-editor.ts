import { readFile } from "node:fs/promises";
import { availableParallelism, loadavg } from "node:os";
import { resolve } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { browserOptions } from "../../stage/browser.ts";
import { casePath, signInPhone } from "../../stage/phone.ts";
import { startServer } from "../../stage/server.ts";
import { addApp, addUser, openAs } from "../../stage/team.ts";

// Measures how soon the editor can be typed in, and how soon a keystroke shows. Build first.
const [formFile, caseFile] = process.argv.slice(2).map((path) => resolve(path));
if (!formFile || !caseFile) {
  console.error(
    "Usage: node e2e/src/bench/separate/measure-editor.ts CONFIGURATION.json CASE.json",
  );
  process.exit(2);
}

const openings = 5;
const sentence = "The bunds follow the contour and hold back the rain, so that it soaks in. ";
const textBox = "[data-case-form] textarea, [data-case-form] input:not([type])";

/** Runs in the page. A task queued from an animation frame runs once that frame is painted. */
function installMeters(selector: string): void {
  const afterPaint = (then: () => void) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = then;
      port2.postMessage(null);
    });
  let clickedAt = 0;
  const observer = new MutationObserver(() => {
    if (!document.querySelector(`:is(${selector}):read-write`)) return;
    observer.disconnect();
    afterPaint(() => performance.measure("opening", { start: clickedAt }));
  });
  addEventListener("click", ({ timeStamp }) => {
    clickedAt = timeStamp;
  });
  observer.observe(document, { childList: true, subtree: true, attributes: true });
  addEventListener("keydown", ({ timeStamp: start }) => {
    addEventListener("input", () => afterPaint(() => performance.measure("key", { start })), {
      once: true,
    });
  });
}

/** Takes the measures of that name off the page, once there are `count`. */
async function take(page: Page, name: string, count: number): Promise<number[]> {
  await page.waitForFunction(
    (wanted) => performance.getEntriesByName(wanted.name).length >= wanted.count,
    { name, count },
  );
  return page.evaluate((wanted) => {
    const durations = performance.getEntriesByName(wanted).map(({ duration }) => duration);
    performance.clearMeasures(wanted);
    return durations;
  }, name);
}

async function type(page: Page): Promise<number[]> {
  const text = sentence.repeat(2);
  await page.locator(textBox).first().click();
  await page.keyboard.type(text, { delay: 80 });
  return take(page, "key", text.length);
}

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => `${sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(0)} ms`;
  console.log(`${what}: median ${at(0.5)}, p95 ${at(0.95)}, worst ${at(1)} (n = ${times.length})`);
}

await using browser = await chromium.launch(await browserOptions());
const server = await startServer();
try {
  type Imported = { configuration: { code: string } };
  const { configuration } = await server.command<Imported>(["configuration", "import", formFile]);
  const member = await addUser(server, "Mina Rao", "member");
  const app = { url: server.url, appToken: await addApp(server, "Measuring") };
  const phone = await signInPhone(app, member, "Phone");
  const data = JSON.parse(await readFile(caseFile, "utf8"));

  const page = await browser.newPage({
    baseURL: server.url,
    viewport: { width: 1280, height: 800 },
  });
  await page.addInitScript(installMeters, textBox);
  await openAs(page, member, "/account");
  const times: number[] = [];
  for (let opening = 0; opening <= openings; opening++) {
    await page.goto(`${casePath(await phone.create(configuration.code, data))}/edit`);
    times.push(...(await take(page, "opening", 1)));
  }
  console.log(`Navigation to the first usable input, first visit: ${times[0]?.toFixed(0)} ms`);
  report("The same with the editor's scripts cached", times.slice(1));
  const clicks: number[] = [];
  for (let opening = 0; opening < openings; opening++) {
    await page.goto(casePath(await phone.create(configuration.code, data)));
    await page.getByRole("link", { name: "Edit", exact: true }).click({ delay: 100 });
    clicks.push(...(await take(page, "opening", 1)));
  }
  report("From the case page's Edit button to the first usable input", clicks);
  report("Keystroke to paint", await type(page));

  const standIn = page.locator("[data-lazy]").first();
  while (await standIn.count())
    await page.evaluate(() => document.querySelector<HTMLElement>("[data-lazy]")?.focus());
  report("The same with every question rendered", await type(page));
  console.log(`Load average ${loadavg()[0]?.toFixed(1)} on ${availableParallelism()} cores`);
} finally {
  await server.stop();
}
