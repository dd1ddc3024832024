import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import { confirm } from "../stage/dashboard.ts";
import { casePath } from "../stage/phone.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

test("a reviewer sees which photo is missing, and sees it arrive", async ({
  page,
  server,
  appToken,
  reviewer,
  phoneNamed,
}) => {
  const phone = await phoneNamed("Slow phone");
  const photo = randomUUID();
  const pond = await phone.submit(await phone.create("ponds", { name: "Unseen pond", photo }));
  const missing = page.getByRole("list", { name: "Missing photos" });
  await openAs(page, reviewer, casePath(pond));
  await expect(missing).toHaveText("Site › Photo of the pond");
  await expectUsable(page);
  await page.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByRole("dialog")).toContainText(
    /1 photo has not arrived.*Photo of the pond/,
  );
  await confirm(page, "Cancel");

  const response = await fetch(`${server.url}/api/v1/images/${photo}`, {
    method: "PUT",
    headers: { "App-Token": appToken, Authorization: `Bearer ${phone.userToken}` },
    body: new Uint8Array(await page.screenshot()),
  });

  expect(response.status).toBe(201);
  await expect(missing).toBeHidden();
  await expect(page.getByRole("img", { name: "Photo of the pond" })).toHaveJSProperty(
    "naturalWidth",
    400,
  );
});
