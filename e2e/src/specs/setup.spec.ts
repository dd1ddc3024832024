import { test as base, expect } from "@playwright/test";
import { type Server, startServer } from "../stage/server.ts";

const test = base.extend<{ emptyServer: Server }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  emptyServer: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.stop();
  },
});

test("only the printed link creates the first admin, once", async ({ page, emptyServer }) => {
  const link = /\S+\/setup#\S+/.exec(emptyServer.greeting)?.[0] ?? "no link was printed";
  async function createAdminAt(url: string) {
    await page.goto(url);
    await page.getByLabel("Name").fill("Ada Okafor");
    await page.getByLabel("Email").fill("ada@example.org");
    await page.getByLabel("Password").fill("heron ladder tuesday");
    await page.getByRole("button", { name: "Create admin" }).click();
  }

  await createAdminAt(`${emptyServer.url}/setup#mistyped`);
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/link/i);

  await createAdminAt(link);
  await expect(page.getByRole("heading", { name: "Get started" })).toBeVisible();
  await expect(page.getByRole("banner")).toContainText("Ada Okaforadmin");

  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This server is set up" })).toBeVisible();
});
