import { expect } from "@playwright/test";
import { confirm } from "../stage/dashboard.ts";
import { textField } from "../stage/editor.ts";
import { closeCase, expectReady, listed, startCase, test, workerStopper } from "../stage/field.ts";
import { button } from "../stage/form.ts";

test("a new version takes over once it is whole, and never from an open form", async ({
  page,
  mast,
  pairingLink,
  setOnline,
}) => {
  await page.goto(await pairingLink());
  await expectReady(page);
  await startCase(page);
  await textField(page, "Pond name").fill("Fern pond");
  const look = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing ?? registration.waiting;
      while (worker.state === "installing") await new Promise((done) => setTimeout(done, 50));
      return worker.state;
    });

  mast.rewrites.set("/field/service-worker.js", (text) =>
    text.replace(/"id":"\w+"/, '"id":"next"'),
  );
  mast.rewrites.set("/field/index.html", () => "Log in to this Wi-Fi");
  expect(await look()).toBe("redundant");
  mast.rewrites.delete("/field/index.html");
  expect(await look()).toBe("installed");

  let loads = 0;
  page.on("load", () => loads++);
  await setOnline(false);
  await setOnline(true);
  await textField(page, "Pond name").pressSequentially(" two", { delay: 50 });
  await setOnline(false);
  expect(loads).toBe(0);
  const stopOldWorker = await workerStopper(page);
  await closeCase(page);
  // Chromium waits up to five minutes for the old worker to rest if a request has just woken it.
  await expect.poll(() => stopOldWorker().then(() => loads)).toBe(1);
  await expect(listed(page, "Fern pond two")).toBeVisible();
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(["fieldcase-field-next"]);
});

test("a full phone says so, and keeps the answers until there is room", async ({
  page,
  pairingLink,
}) => {
  await page.goto(await pairingLink());
  await expectReady(page);
  await startCase(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.freeSpace = () => Object.assign(IDBObjectStore.prototype, { put });
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await textField(page, "Pond name").fill("Heron pond");
  await expect(page.getByRole("alert")).toContainText("This phone's storage is full.");
  await page.getByRole("link", { name: "Close" }).click();
  await page.getByRole("link", { name: "go back to them" }).click();
  await expect(textField(page, "Pond name")).toHaveValue("Heron pond");

  await page.evaluate(() => freeSpace());
  await button(page, "Save again").click();
  await closeCase(page);
  await expect(listed(page, "Heron pond")).toContainText("On the server");
});

test("a photo that could not be added is not left behind unasked", async ({
  page,
  pairingLink,
}) => {
  await page.goto(await pairingLink());
  await expectReady(page);
  await startCase(page);
  await textField(page, "Pond name").fill("Otter pond");
  await expect(page.getByText("Saved on this phone")).toBeVisible();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  const buffer = await (await page.request.get("/field/icon-192.png")).body();
  const file = { name: "pond.png", mimeType: "image/png", buffer };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByText("pond.png was not added.")).toBeVisible();
  await expect(page.getByText("Not all saved")).toBeVisible();
  await page.getByRole("link", { name: "Close" }).click();
  await button(page, "Close without it").click();
  await expect(listed(page, "Otter pond")).toBeVisible();
});

test("the Back gesture and the arrow ask before they drop a position that is being found", async ({
  page,
  pairingLink,
}) => {
  await page.addInitScript(() => {
    navigator.geolocation.getCurrentPosition = (deliver) => {
      globalThis.arrive = () => deliver({ coords: { latitude: 3, longitude: 4, accuracy: 5 } });
    };
  });
  await page.goto(await pairingLink());
  await expectReady(page);
  await startCase(page);
  await button(page, "Use my position").first().click();
  await textField(page, "Pond name").fill("Stork pond");
  await expect(page).toHaveURL(/cases\/[\da-f-]{36}$/);
  const address = page.url();

  await page.evaluate(() => history.back());
  await confirm(page, "Cancel");
  await expect(page).toHaveURL(address);
  await page.getByRole("link", { name: "Back" }).click();
  await confirm(page, "Cancel");
  await page.evaluate(() => arrive());
  await expect(textField(page, "Latitude")).toHaveValue("3");

  await button(page, "Use my position").first().click();
  await page.evaluate(() => history.back());
  await confirm(page, "Close without it");
  await listed(page, "Stork pond").click();
  await expect(textField(page, "Latitude")).toHaveValue("3");
  await page.evaluate(() => history.back());
  await expect(listed(page, "Stork pond")).toBeVisible();
});

test("the browser can install the app, and is asked to keep its data", async ({
  page,
  context,
  pairingLink,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => {
      globalThis.wasAsked = true;
      return false;
    };
  });
  await page.goto(await pairingLink());
  await expectReady(page);
  await expect.poll(() => page.evaluate(() => globalThis.wasAsked)).toBe(true);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) {
    expect((await page.request.get(src)).headers()["content-type"]).toMatch(/^image\//);
  }
  await page.getByRole("link", { name: "Mina Rao" }).click();
  await expect(page.getByText("The browser may clear unsent work")).toBeVisible();
});

test("two tabs on one case follow each other, and neither overwrites the other", async ({
  page,
  context,
  pairingLink,
  setOnline,
}) => {
  await page.goto(await pairingLink());
  await expectReady(page);
  await setOnline(false);
  await startCase(page);
  await textField(page, "Pond name").fill("Twin pond");
  await expect(page).toHaveURL(/cases\/[\da-f-]{36}$/);
  const other = await context.newPage();
  await other.goto(page.url());
  await textField(other, "Depth in metres").fill("4");
  await expect(textField(page, "Depth in metres")).toHaveValue("4");

  // A half-typed answer keeps this tab from following.
  await textField(page, "Depth in metres").fill("-");
  await textField(other, "Depth in metres").fill("5");
  await closeCase(other);
  await textField(page, "Depth in metres").fill("6");
  await button(page, "Drop what is not saved").click();
  await expect(textField(page, "Depth in metres")).toHaveValue("5");
});
