import { expect } from "@playwright/test";
import { confirm, region, row } from "../stage/dashboard.ts";
import { textField } from "../stage/editor.ts";
import { closeCase, expectReady, listed, startCase, test } from "../stage/field.ts";
import { button } from "../stage/form.ts";
import { addUser, fillSignIn, openAs } from "../stage/team.ts";
import { expectUsable } from "../stage/usable.ts";

test("after a revocation, unsent work waits for its author and is shown to nobody else", async ({
  page,
  browser,
  server,
  member,
  reviewer,
  pairingLink,
  setOnline,
}) => {
  await page.goto(await pairingLink());
  await expectReady(page);
  await setOnline(false);
  await startCase(page);
  await textField(page, "Pond name").fill("Hidden pond");
  await closeCase(page);

  const office = await browser.newPage({ baseURL: server.url, viewport: null, isMobile: false });
  await office.setViewportSize({ width: 1280, height: 800 });
  await openAs(office, reviewer, "/devices");
  await row(office, member.email).getByRole("link").click();
  await expect(region(office, "Facts")).toBeVisible();
  await button(office, "Revoke").click();
  await confirm(office, "Revoke");
  await setOnline(true);
  await expect(page.getByText("Your sign-in has expired or was revoked.")).toBeVisible();
  await expect(page.getByText(/Unsent work on 1 case waits.*when Mina Rao signs in/)).toBeVisible();
  await expectUsable(page);

  await page.goto(await pairingLink(await addUser(server, "Omar Diallo", "member")));
  await expect(page.getByText(`was signed in as Mina Rao (${member.email})`)).toBeVisible();
  await expect(page).toHaveURL("/field/pair");
  await expectUsable(page);
  await button(page, "Pair").click();
  await expect(page.getByRole("link", { name: "Omar Diallo" })).toBeVisible();
  await expectReady(page);
  await expect(page.getByText("No cases yet")).toBeVisible();

  await page.getByRole("link", { name: "Omar Diallo" }).click();
  await expectUsable(page);
  await button(page, "Sign out").click();
  await confirm(page, "Sign out");
  await page.getByLabel("Or paste the code").fill("fcp_wrong");
  await button(page, "Pair").click();
  await expect(page.getByRole("alert")).toContainText("This code has expired or was used.");
  await page.getByLabel("Or paste the code").fill(/fcp_[\w-]+/.exec(await pairingLink())[0]);
  await button(page, "Pair").click();
  await expect(listed(page, "Hidden pond")).toContainText("On the server");
  await office.goto("/cases");
  await expect(row(office, "Hidden pond")).toContainText("Mina Rao");
  await office.close();
});

test("a worker signs in by OAuth, and no call of the app carries the dashboard's cookie", async ({
  page,
  mast,
  member,
  phoneNamed,
}) => {
  const tablet = await phoneNamed("Tablet");
  const form = new FormData();
  const icon = await fetch(`${mast.url}/field/icon-192.png`);
  form.set("file", await icon.blob(), "pond.png");
  const { id } = (await tablet.call("POST", "/images", form)).body;
  await tablet.create("ponds", { name: "Willow pond", photo: id });

  await page.goto("/field");
  await expectUsable(page);
  await button(page, "Sign in with a password").click();
  await fillSignIn(page, member);
  await button(page, "Allow").click();
  await listed(page, "Willow pond").click();
  const photo = page.getByRole("img", { name: "Photo of the pond" });
  await photo.scrollIntoViewIfNeeded();
  await expect(photo).toHaveJSProperty("naturalWidth", 192);

  expect(await page.context().cookies()).toMatchObject([{ name: "fieldcase_session" }]);
  const calls = mast.log.filter(({ path }) => /^\/(api\/v1|oauth)\//.test(path));
  expect(calls.map(({ path }) => path)).toContain(`/api/v1/images/${id}?size=large`);
  expect(calls.filter(({ hasCookie }) => hasCookie)).toEqual([]);

  // Or whoever finds the phone could allow the app again after a revocation.
  await page.goto("/devices");
  await expect(button(page, "Sign in")).toBeVisible();
});

test("whoever denies the app, or leaves the question open, is signed out of the dashboard", async ({
  page,
  member,
}) => {
  const dashboardStatus = async () => (await page.request.get("/api/trpc/users.me")).status();
  async function reachQuestion() {
    await page.goto("/field");
    await button(page, "Sign in with a password").click();
    await fillSignIn(page, member);
    await expect(button(page, "Deny")).toBeVisible();
    expect(await dashboardStatus()).toBe(200);
  }

  await reachQuestion();
  await button(page, "Deny").click();
  await expect(page.getByText("You did not allow the app")).toBeVisible();
  expect(await dashboardStatus()).toBe(401);

  await reachQuestion();
  await page.goto("/field");
  await expect.poll(dashboardStatus).toBe(401);
});

test("the app's own scanner reads the dashboard's QR code", async ({ page, member }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await openAs(page, member, "/devices");
  await button(page, "Pair a device").click();
  await page.getByRole("dialog").getByLabel("App").selectOption({ label: "Field app" });
  await button(page, "Show the code").click();
  const shown = await page.getByRole("img", { name: "Pairing QR code" }).screenshot();

  await page.goto("/field");
  await page.evaluate(
    async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
      const context = canvas.getContext("2d");
      context.fillStyle = "white";
      setInterval(() => {
        context.fillRect(0, 0, 640, 480);
        context.drawImage(image, 120, 40, 400, 400);
      }, 100);
      navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
    },
    `data:image/png;base64,${shown.toString("base64")}`,
  );
  await button(page, "Scan the QR code").click();
  await expect(page.getByText(`Signed in as Mina Rao (${member.email}).`)).toBeVisible();
});
