import { expect, type Page } from "@playwright/test";
import { row } from "../stage/dashboard.ts";
import { tabTo } from "../stage/keyboard.ts";
import { casePath } from "../stage/phone.ts";
import { addUser, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const hostile = "<script>alert(1)</script> javascript:alert(2)";

async function expectOnly(page: Page, names: string[]): Promise<void> {
  const links = page.getByRole("table").getByRole("link");
  await expect(links).toHaveText(names.map((name) => new RegExp(`^${name}`)));
}

test("a member searches, filters and sorts, and restores a case", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone");
  await phone.create("ponds", { name: "Alder pond", notes: { fr: "Près de la forêt" } });
  const locked = await phone.create("ponds", { name: "Beech pond", source: "src_1" });
  await phone.call("PUT", `${casePath(locked)}/lock`);
  await phone.call("DELETE", casePath(await phone.create("ponds", { name: hostile })));

  await openAs(page, member, "/cases");
  await expectOnly(page, ["Beech pond", "Alder pond"]);
  await page.getByLabel("Sort").selectOption("Name, A to Z");
  await expectOnly(page, ["Alder pond", "Beech pond"]);
  await page.getByLabel("Search cases").fill("FORET pres");
  await expectOnly(page, ["Alder pond"]);
  await page.getByRole("button", { name: "Filters" }).click();
  await page.getByLabel("Attention").selectOption("Locked");
  await expect(page.getByRole("heading", { name: "No cases match" })).toBeVisible();
  await page.getByLabel("Search cases").fill("spring");
  await expectOnly(page, ["Beech pond"]);
  await page.reload();
  await expectOnly(page, ["Beech pond"]);
  await expect(page.getByLabel("Attention")).toHaveValue("lock");
  await expectUsable(page);

  await page.goto("/cases?owner=nobody");
  await page.getByRole("button", { name: "Clear filters" }).click();
  await page.getByRole("link", { name: "Trash" }).click();
  await expect(row(page, hostile)).toBeVisible();
  await expectUsable(page);
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(page.getByRole("heading", { name: "The trash is empty" })).toBeVisible();
  await page.getByRole("link", { name: "All", exact: true }).click();
  await expect(row(page, hostile)).toBeVisible();
});

test("a reviewer publishes and returns several cases, and hears how each went", async ({
  page,
  server,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone", await addUser(server, hostile, "member"));
  const submit = async (name: string) => phone.submit(await phone.create("ponds", { name }));
  const [plain, held, changed] = [
    await submit("Plain"),
    await submit(hostile),
    await submit("Changed"),
  ];
  await phone.upload(held, { depth: 2 });

  await openAs(page, reviewer, "/cases");
  await page.getByRole("button", { name: "Filters" }).click();
  await page.getByLabel("Owner").selectOption(hostile);
  await page.getByLabel("Select 3 submitted cases").check();
  await expectUsable(page);
  await page.getByRole("button", { name: "Publish" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("link")).toHaveText([hostile]);
  await expectUsable(page);

  // Behind the dialog, a colleague returns one, and it is submitted again.
  const colleague = await phoneNamed("Laptop", reviewer);
  const step = { revision: changed.revision, comment: "Again" };
  await phone.submit((await colleague.call("POST", `${casePath(changed)}/return`, step)).body.case);
  await dialog.getByRole("button", { name: "Publish 2 cases" }).click();
  await expect(dialog.getByRole("listitem")).toHaveText([
    /Changed.*changed since you selected it.*Not published/,
    /Plain.*Published/,
  ]);
  await expectUsable(page);
  await dialog.getByRole("button", { name: "Done" }).click();

  await page.getByLabel("1 of 2 selected").check();
  await page.getByRole("button", { name: "Return" }).click();
  await dialog.getByLabel("Comment").fill(hostile);
  await dialog.getByRole("button", { name: "Return 2 cases" }).click();
  await expect(dialog.getByRole("heading")).toHaveText("Returned 2 of 2 cases");
  const returned = { status: "draft", comments: [{ text: hostile }] };
  expect(await phone.read(held)).toMatchObject(returned);
  expect(await phone.read(plain)).toMatchObject({ status: "active" });
});

test("the map leads to a case by keyboard, and asks no other server", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Phone");
  const add = (name: string, lat: number, lon: number) =>
    phone.create("ponds", { name, place: { lat, lon } });
  const pond = await add(hostile, -1.2, 36.8);
  await add("Neighbour", -1.3, 36.9);
  await add("Twin one", 27.7, 85.3);
  await add("Twin two", 27.7, 85.3);
  await phone.create("ponds", { name: "Nowhere" });
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));

  await openAs(page, member, "/cases");
  await page.getByRole("link", { name: "Map" }).click();
  await expect(page.getByText("4 cases on the map, and 1 without a location")).toBeVisible();
  await page.getByRole("button", { name: "2 cases: list them" }).click();
  await expectOnly(page, ["Twin two", "Twin one"]);
  await page.goBack();

  await page.getByRole("button", { name: "2 cases: zoom in" }).press("Enter");
  const marker = page.getByRole("application").getByRole("link", { name: hostile });
  await expect(marker).toBeVisible();
  await expectUsable(page);
  const [address, before] = [page.url(), await marker.boundingBox()];
  await page.keyboard.press("ArrowLeft");
  await expect(page).not.toHaveURL(address);
  await page.reload();
  await expect.poll(async () => Math.round((await marker.boundingBox()).x - before.x)).toBe(100);
  await page.setViewportSize({ width: 600, height: 720 });
  await expect(marker).toBeInViewport();
  await page.getByRole("application").focus();
  await tabTo(page, marker);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(casePath(pond));
  expect([...origins]).toEqual([server.url]);
});
