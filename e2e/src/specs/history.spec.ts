import type { Configuration, Field } from "@fieldcase/core";
import { expect, type Page } from "@playwright/test";
import { answer, confirm, region } from "../stage/dashboard.ts";
import { importEdition } from "../stage/editions.ts";
import { casePath, type Phone } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const markup = "<script>document.body.remove()</script> javascript:alert(1)";

const lasting: Field[] = [
  { key: "story", type: "text", multiline: true, label: "Story" },
  { key: "photo", type: "image", label: "Photo" },
  {
    key: "trees",
    type: "repeat",
    label: "Trees",
    fields: [
      { key: "kind", type: "text", label: "Kind" },
      { key: "count", type: "integer", label: "Count" },
    ],
  },
];

function orchards(edition: string, ...fields: Field[]): Configuration {
  return { code: "orchards", edition, title: markup, fields: [...lasting, ...fields] };
}

async function photograph(page: Page, phone: Phone, width: number): Promise<string> {
  const form = new FormData();
  const picture = await page.screenshot({ clip: { x: 0, y: 0, width, height: 40 } });
  form.set("file", new Blob([new Uint8Array(picture)], { type: "image/png" }), "orchard.png");
  return (await phone.call("POST", "/images", form)).body.id;
}

test("two revisions are compared across editions, and the older is brought back", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed(markup);
  const story = (when: string) => `${markup}\nThe lower terrace is pruned ${when} the long rains.`;
  const first = {
    story: story("before"),
    photo: await photograph(page, phone, 60),
    trees: [
      { kind: "Mango", count: 4 },
      { kind: "Fig", count: 9 },
    ],
  };
  await importEdition(
    server,
    orchards(
      "1",
      { key: "size", type: "decimal", label: "Size" },
      { key: "qg_7", type: "boolean", label: `Fenced ${markup}` },
    ),
  );
  const orchard = await phone.create("orchards", { ...first, size: 2, qg_7: true });
  await phone.upload(orchard, { qg_7: false });
  await importEdition(
    server,
    orchards("2", { key: "area", type: "decimal", label: "Area", movedFrom: "/size" }),
  );
  const data = {
    story: story("after"),
    photo: await photograph(page, phone, 80),
    trees: [{ kind: "Fig", count: 12 }],
    area: 2,
  };
  await phone.call("POST", casePath(orchard), { baseRevision: 2, edition: "2", data });

  await openAs(page, member, casePath(orchard));
  await expect(region(page, "Retired answers").locator("dl")).toHaveText(`Fenced ${markup}No`);
  await expect(region(page, "History")).toContainText(`Changed Fenced ${markup}`);
  await expectUsable(page);

  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("heading", { name: "From revision 2 to revision 3" })).toBeFocused();
  await expect(page.getByLabel("From").getByRole("option")).toHaveCount(3);
  await page.getByLabel("From").selectOption("1");
  await expect(page).toHaveURL(/\?from=1&to=3$/);
  await page.reload();
  const comparison = region(page, "Comparison");
  await expect(comparison.getByRole("listitem")).toHaveText([
    /^Story<script>.*javascript:/,
    "PhotoBeforeAfter",
    "Trees › Row 1 (Fig) › CountBefore9After12",
    "Trees › Row 1 (Mango)Row removedKindMangoCount4",
    `Fenced ${markup}BeforeYesAfterNo`,
  ]);
  await expect(comparison.locator("del")).toHaveText("before");
  await expect(comparison.locator("del")).toHaveCSS("text-decoration-line", "line-through");
  await expect(comparison.locator("ins")).toHaveText("after");
  await expect(comparison.locator("ins")).toHaveCSS("text-decoration-line", "underline");
  const photos = comparison.getByRole("img", { name: "Photo" });
  await expect(photos.first()).toHaveJSProperty("naturalWidth", 60);
  await expect(photos.last()).toHaveJSProperty("naturalWidth", 80);
  await expectUsable(page);

  const dialog = page.getByRole("dialog");
  await page.getByRole("button", { name: "Bring back revision 1" }).click();
  await expect(dialog).toContainText("Trees › Row 1 (Mango)Row added");
  await expectUsable(page);
  await phone.upload(await phone.read(orchard), { area: 3 });
  await dialog.getByRole("button", { name: "Bring back" }).click();
  await expect(dialog.getByRole("alert")).toContainText("changed since you opened it");
  await confirm(page, "Cancel");

  await expect(region(page, "History")).toContainText("Revision 4");
  await page.getByRole("button", { name: "Bring back revision 1" }).click();
  await expect(dialog).toContainText("AreaBefore3After2");
  await confirm(page, "Bring back");
  await expect(answer(page, "Area")).toHaveText("2");
  await expect(region(page, "History")).toContainText("Mina Rao brought back revision 1");
  expect((await phone.read(orchard)).data).toEqual({ ...first, area: 2 });
});

test("a long history opens at its newest end, and any revision can be reached", async ({
  page,
  member,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Field phone");
  let pond = await phone.create("ponds", { depth: 1 });
  for (let depth = 2; depth <= 60; depth++) pond = (await phone.upload(pond, { depth })).body.case;
  await openAs(page, member, casePath(pond));

  const entries = region(page, "History").getByRole("listitem");
  await expect(entries.first()).toContainText("Revision 60");
  await expect(entries).toHaveCount(24);
  await page.getByRole("button", { name: "Show older revisions" }).click();
  await expect(entries.filter({ hasText: "Revision 36" })).toBeFocused();

  await page.getByRole("link", { name: "Revision 36" }).click();
  await page.getByRole("combobox", { name: "Revision" }).selectOption("2");
  await expect(answer(page, "Depth in metres")).toHaveText("2");
  await expectUsable(page);

  await page.goto(`${casePath(pond)}?from=99&to=1`);
  await expect(page.getByText("This case has no revision 99")).toBeVisible();
});
