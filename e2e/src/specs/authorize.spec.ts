import { hash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { row } from "../stage/dashboard.ts";
import { fillSignIn } from "../stage/team.ts";
import { test } from "../stage/test.ts";

test("a member lets a desktop app in, and a faulty link leads nowhere", async ({
  page,
  server,
  member,
}) => {
  await using desktopApp = createServer((_request, response) => response.end("Back in the app"));
  await once(desktopApp.listen(0, "127.0.0.1"), "listening");
  const callback = `http://127.0.0.1:${(desktopApp.address() as AddressInfo).port}/callback`;
  const { clientId } = await server.command<{ clientId: string }>([
    ...["app", "add", "Pond <maps>", "--public", "--developer", "Delta Labs"],
    ...["--redirect-uri", "http://127.0.0.1/callback"],
  ]);
  const verifier = randomBytes(32).toString("base64url");
  const client = { client_id: clientId, redirect_uri: callback };
  const link = (changes = {}) =>
    `/authorize?${new URLSearchParams({
      ...client,
      response_type: "code",
      scope: "write",
      state: "a b&c",
      code_challenge: hash("sha256", verifier, "base64url"),
      code_challenge_method: "S256",
      ...changes,
    })}`;
  const returned = async () => {
    await expect(page.getByText("Back in the app")).toBeVisible();
    return Object.fromEntries(new URL(page.url()).searchParams);
  };

  await test.step("signing in leads back to the question", async () => {
    await page.goto(link());
    await fillSignIn(page, member);
    await expect(page.getByRole("heading")).toHaveText("Allow Pond <maps> to use your account?");
    await expect(page.getByRole("main")).toContainText("Made by Delta Labs.");
    await expect(page.getByRole("main")).toContainText(member.email);
    await expect(page.getByRole("listitem")).toHaveText([/^Read/, /^Create, edit/]);
  });

  await test.step("Deny tells the app so", async () => {
    await page.getByRole("button", { name: "Deny" }).click();
    expect(await returned()).toMatchObject({ error: "access_denied", state: "a b&c" });
  });

  await test.step("Allow gives it a code, which signs a device in", async () => {
    await page.goto(link());
    await page.getByRole("button", { name: "Allow" }).click();
    const { code = "", ...rest } = await returned();
    expect(rest).toEqual({ state: "a b&c", iss: server.url });
    const grant = { grant_type: "authorization_code", code, code_verifier: verifier };
    const body = new URLSearchParams({ ...grant, ...client, device_name: "Office laptop" });
    expect((await fetch(`${server.url}/oauth/token`, { method: "POST", body })).status).toBe(200);
    await page.goto("/devices");
    await expect(row(page, "Office laptop")).toContainText("Pond <maps>");
  });

  await test.step("an unknown app or address is shown, and not followed", async () => {
    for (const fault of [{ client_id: "app_unknown" }, { redirect_uri: `${callback}/other` }]) {
      await page.goto(link(fault));
      await expect(page.getByRole("main").getByRole("alert")).toContainText(
        `${Object.keys(fault)}`,
      );
      await expect(page).toHaveURL(link(fault));
    }
  });
});
