import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { confirm, row } from "../stage/dashboard.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test("an admin mends a file of users, previews it and downloads the links", async ({
  page,
  admin,
}) => {
  const [zoe, sum] = [
    `zoe-${randomUUID().slice(0, 8)}@example.org`,
    `sum-${randomUUID().slice(0, 8)}@example.org`,
  ];
  const dialog = page.getByRole("dialog");
  const pick = (...rows: string[]) =>
    dialog.getByLabel("Pick a CSV file").setInputFiles({
      name: "team.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(["Email;Name;Role", ...rows].join("\r\n"), "latin1"),
    });
  await openAs(page, admin, "/users");
  await page.getByRole("button", { name: "Import" }).click();

  await pick(`${zoe};Zoë;boss`, "nobody;Bo;member");
  await expect(dialog.getByRole("listitem")).toHaveText([/^Line 2: "boss"/, /^Line 3: "nobody"/]);

  await pick(`${zoe};Zoë;Reviewer`, `${sum};=1+1;`, `${admin.email};Other;member`);
  await expect(dialog).toContainText(/Windows-1252 was assumed.*Zoë/);
  await expect(row(page, admin.email)).toContainText(/Admin.*Has an account/);
  await expectUsable(page);
  await dialog.getByRole("button", { name: "Invite 2 users" }).click();

  const link = await page.getByLabel(`Invitation link for ${sum}`).inputValue();
  await expectUsable(page);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the links" }).click();
  const saved = await readFile(await (await download).path(), "utf8");
  expect(saved).toContain(`"${sum}","'=1+1","member","${link}"`);
  await confirm(page, "Done");
  await page.getByLabel("Search users").fill(zoe);
  await expect(row(page, zoe)).toContainText(/Zoë.*Reviewer.*Invited/);
});
