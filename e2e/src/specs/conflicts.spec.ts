import { expect, type Page } from "@playwright/test";
import { confirm, region, row } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { addUser, openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const markup = '<script>throw 1</script><a href="javascript:throw 2">x</a>';

const question = (page: Page, label: string) =>
  page
    .getByRole("main")
    .locator("fieldset")
    .filter({ has: page.locator("legend", { hasText: label }) })
    .first();
const apply = (page: Page) => page.getByRole("button", { name: "Apply" });

test("a conflict is resolved by picking and typing while the case moves on, and the phone learns of it", async ({
  page,
  reviewer,
  server,
  phoneNamed,
}) => {
  const author = await addUser(server, `Noor ${markup}`, "member");
  const phone = await phoneNamed(`Phone ${markup}`, author);
  const tablet = await phoneNamed("Boat tablet", author);
  const sample = { _id: "a", ph: 7 };
  const pond = await phone.create("ponds", {
    name: "Weir pond",
    depth: 1.5,
    notes: { en: "Calm" },
    samples: [sample],
  });
  await tablet.upload(pond, {
    name: `Weir ${markup}`,
    depth: 2.25,
    notes: { en: "Windy" },
    samples: [],
  });
  const mine = { depth: 3.75, notes: { en: markup }, samples: [{ ...sample, ph: 8 }] };
  expect((await phone.upload(pond, { ...mine, stock: { count: 40 } })).status).toBe(409);

  await openAs(page, reviewer, "/conflicts?reason=locked");
  await expect(page.getByText("No held edits match")).toBeVisible();
  await page.getByLabel("Held because").selectOption("Somebody else edited meanwhile");
  await expect(row(page, `Weir ${markup}`)).toContainText(`Noor ${markup}Phone ${markup}`);
  await expectUsable(page);
  await row(page, `Weir ${markup}`).getByRole("link").click();

  const [depth, notes, samples] = [
    question(page, "Depth"),
    question(page, "Notes"),
    question(page, "Samples"),
  ];
  await expect(depth).toContainText("Before both edits1.5Held edit3.75On the server2.25");
  await expect(notes).toContainText(`Held edit${markup}`);
  await expect(samples).toContainText("On the serverRow removed");
  await expect(region(page, "Other changes")).toContainText(/Number of fish.*40/);
  await expect(apply(page)).toBeDisabled();
  await depth.getByRole("radio", { name: "Held edit" }).check();
  await samples.getByRole("radio", { name: "Held edit" }).check();
  await notes.getByRole("radio", { name: "Another answer" }).check();
  await notes.getByRole("textbox").fill("Calm, then windy");
  await expect(region(page, "Result")).toContainText("Calm, then windy");
  await expectUsable(page);

  await tablet.upload(await tablet.read(pond), { depth: 2.5, source: "src_2" });
  await expect(depth.getByRole("alert")).toContainText("changed since you chose");
  await expect(apply(page)).toBeDisabled();
  await expect(notes.getByRole("textbox")).toHaveValue("Calm, then windy");
  await expect(samples.getByRole("radio", { name: "Held edit" })).toBeChecked();
  await page.setViewportSize({ width: 375, height: 740 });
  await expectUsable(page);
  await depth.getByRole("radio", { name: "On the server" }).check();
  await apply(page).click();

  await expect(page.getByText("Applied by Rui Lima")).toBeVisible();
  await expect(region(page, "The edit as it was sent")).toContainText("3.75");
  await expectUsable(page);
  expect((await phone.call("GET", "/changes")).body).toMatchObject({
    changes: [
      {
        case: {
          data: {
            depth: 2.5,
            source: "src_2",
            notes: { en: "Calm, then windy" },
            samples: mine.samples,
            stock: { count: 40 },
          },
          heldEdits: [{ status: "resolved", closedBy: { name: "Rui Lima" } }],
        },
      },
    ],
  });
});

test("a member restores their case, corrects a held edit, and discards one that a review holds up", async ({
  page,
  member,
  admin,
  phoneNamed,
}) => {
  const others = await phoneNamed("Office laptop", admin);
  const notMine = await others.submit(await others.create("ponds", { name: "Office pond" }));
  await others.upload(notMine, { depth: 1 });
  const phone = await phoneNamed("Field phone");
  const pond = await phone.create("ponds", { name: "Peat pond", depth: 1, stock: { count: 5 } });
  await phone.call("DELETE", casePath(pond));
  const faulty = { depth: "deep", stock: { count: 2.5 }, source: "src_1" };
  expect((await phone.upload(pond, faulty)).body.code).toBe("case_deleted");

  await openAs(page, member, "/conflicts");
  await expect(page.getByRole("table").getByRole("link")).toHaveText([/Peat pond/]);
  await row(page, "The case was in the trash").getByRole("link").click();
  await question(page, "Number of fish")
    .getByRole("radio", { name: "Leave this change out" })
    .check();
  await question(page, "Depth").getByRole("radio", { name: "Correct it" }).check();
  await question(page, "Depth").getByRole("textbox").fill("4");
  await expect(region(page, "Changes")).toContainText("A spring");
  await expect(page.getByText("Restore the case first.")).toBeVisible();
  await expectUsable(page);
  await page.getByRole("button", { name: "Restore the case" }).click();
  await apply(page).click();
  await expect(page.getByText("Applied by Mina Rao")).toBeVisible();
  const restored = await phone.read(pond);
  expect(restored.data).toEqual({
    name: "Peat pond",
    depth: 4,
    stock: { count: 5 },
    source: "src_1",
  });

  await phone.upload(await phone.submit(restored), { depth: 9 });
  await page.goto("/conflicts");
  await row(page, "The case was under review").getByRole("link").click();
  await expect(page.getByText("A reviewer must return or publish it")).toBeVisible();
  await expect(apply(page)).toBeDisabled();
  await page.getByRole("button", { name: "Discard" }).click();
  await confirm(page, "Discard");
  await page.goto("/conflicts?status=closed");
  await expect(row(page, "Peat pond")).toHaveText([/Discardedby Mina Rao/, /Appliedby Mina Rao/]);
  expect((await phone.read(pond)).data).toEqual(restored.data);
});
