import { expect, type Locator, type Page } from "@playwright/test";
import { confirm, region, row } from "../stage/dashboard.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";

function entries(page: Page, list: string): Locator {
  return page.getByRole("list", { name: list }).getByRole("listitem");
}

test("a device's page tells its story, and why it was revoked", async ({
  page,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("<b>Bus</b> phone");
  const pond = await phone.create("ponds", { name: "Mill pond" });
  await openAs(page, reviewer, "/devices");
  await row(page, "<b>Bus</b> phone").getByRole("link").click();
  await expect(region(page, "Facts")).toContainText(/Mina Rao.*Pond survey.*Android 15/);

  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByLabel("Reason").fill("Left on the <i>bus</i>");
  await confirm(page, "Revoke");
  expect((await phone.call("GET", "/me")).status).toBe(401);
  await page.reload();
  await expect(entries(page, "Timeline")).toContainText([
    "Rui Lima revoked <b>Bus</b> phone of Mina RaoLeft on the <i>bus</i>",
    `Mina Rao created ${pond.code}`,
    "Mina Rao signed in on <b>Bus</b> phone",
  ]);
  await page.getByRole("link", { name: pond.code }).click();
  await expect(page.getByRole("heading", { name: "Mill pond" })).toBeVisible();
});

test("an admin narrows the log, and the address keeps the filters", async ({
  page,
  admin,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Audited phone");
  const pond = await phone.create("ponds", { name: "Audited pond" });
  await phone.submit(pond);
  const [submitted, signedIn] = [`submitted ${pond.code}`, "signed in on Audited phone"];
  const events = entries(page, "Events");
  await openAs(page, admin, "/audit");

  await page.getByLabel("Person").selectOption({ label: `${member.name} (${member.email})` });
  await expect(events).toContainText([submitted, signedIn, "The command line added Mina Rao"]);
  await page.getByLabel("Action").selectOption({ label: "Cases: all" });
  await page.reload();
  await expect(events).toHaveText([new RegExp(`${submitted}.*Using Audited phone`)]);

  await page.getByLabel("To", { exact: true }).fill("2020-01-01");
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(page.getByLabel("To", { exact: true })).toHaveValue("");
  await page.getByLabel("Case code").fill("ponds_999999");
  await expect(page.getByText("There is no case with this code.")).toBeVisible();
  await page.getByLabel("Case code").fill(pond.code);
  await expect(events).toHaveCount(1);

  await page.getByRole("link", { name: "Audited phone" }).click();
  await page.getByRole("link", { name: "Show in audit log" }).click();
  await expect(page.getByRole("button", { name: "Only Audited phone" })).toBeVisible();
  await expect(events).toHaveText([new RegExp(submitted), new RegExp(signedIn)]);
});

test("a phone is paired with the dialog's code, though the browser's clock is hours ahead", async ({
  page,
  member,
  appToken: _anApp,
}) => {
  await page.clock.install({ time: Date.now() + 5 * 3_600_000 });
  await openAs(page, member, "/devices");
  await page.getByRole("button", { name: "Pair a device" }).click();
  await page.getByRole("dialog").getByLabel("App").selectOption({ label: "Pond survey" });
  const made = page.waitForResponse(/pairing\.create/);
  await page.getByRole("button", { name: "Show the code" }).click();
  const { url } = (await (await made).json()).result.data;
  await expect(page.getByRole("img", { name: "Pairing QR code" })).toBeVisible();
  await expect(page.getByRole("timer")).toHaveText(/Expires in (9|10):\d\d/);

  const form = {
    grant_type: "urn:fieldcase:params:oauth:grant-type:pairing_code",
    client_id: String(new URLSearchParams(new URL(url).hash.slice(1)).get("client_id")),
    code: await page.getByLabel("Pairing code").inputValue(),
    device_name: "Paired phone",
  };
  await expect(await page.request.post("/oauth/token", { form })).toBeOK();
  await page.clock.fastForward("11:00");
  await expect(page.getByRole("button", { name: "Make a new code" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Pairing QR code" })).toBeHidden();
  await confirm(page, "Done");
  await expect(row(page, "Paired phone")).toContainText("Active");
});

test("a member is told that the log and strangers' devices are not for them", async ({
  page,
  member,
}) => {
  await openAs(page, member, "/audit");
  await expect(page.getByText("This page is for admins")).toBeVisible();
  await page.goto(`/devices/${crypto.randomUUID()}`);
  await expect(page.getByText("This device is not available")).toBeVisible();
});
