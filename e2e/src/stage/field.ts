import { type APIRequestContext, expect, type Locator, type Page } from "@playwright/test";
import { button } from "./form.ts";
import { type Mast, raiseMast } from "./mast.ts";
import type { Account } from "./team.ts";
import { test as base } from "./test.ts";

type Fixtures = {
  mast: Mast;
  setOnline: (isOnline: boolean) => Promise<void>;
  /** The link in a pairing QR code, the member's unless another account is given. */
  pairingLink: (account?: Account) => Promise<string>;
};

/** `page` is a phone that reaches the server through a mast. */
export const test = base.extend<Fixtures>({
  viewport: { width: 375, height: 720 },
  isMobile: true,
  hasTouch: true,
  mast: async ({ server }, use) => {
    const mast = await raiseMast(server.url);
    await use(mast);
    mast.close();
  },
  baseURL: ({ mast }, use) => use(mast.url),
  setOnline: ({ mast, context }, use) =>
    use((isOnline) => {
      mast.isUp = isOnline;
      return context.setOffline(!isOnline);
    }),
  pairingLink: ({ request, mast, member }, use) =>
    use(async ({ email, password } = member) => {
      const mutate = mutation(request, mast.url);
      await mutate("browserSessions.signIn", { email, password });
      const { apps } = (await (await request.get("/api/trpc/pairing.apps")).json()).result.data;
      const app = apps.find(({ isBuiltIn }: { isBuiltIn: boolean }) => isBuiltIn);
      return (await mutate("pairing.create", { appId: app.id })).url;
    }),
});

function mutation(request: APIRequestContext, Origin: string) {
  return async (name: string, data: object): Promise<{ url: string }> => {
    const response = await request.post(`/api/trpc/${name}`, { data, headers: { Origin } });
    await expect(response).toBeOK();
    return (await response.json()).result.data;
  };
}

/** Waits until the phone has its cases, and all that it needs to start offline. */
export async function expectReady(page: Page): Promise<void> {
  await expect(page.getByText(/^Synced/)).toBeVisible();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

export function listed(page: Page, name: string): Locator {
  return page.getByRole("list", { name: "Cases" }).getByRole("link").filter({ hasText: name });
}

export async function closeCase(page: Page): Promise<void> {
  await expect(page.getByText("Saved on this phone")).toBeVisible();
  await page.getByRole("link", { name: "Close" }).click();
}

export async function startCase(page: Page): Promise<void> {
  await page.getByRole("link", { name: "New case" }).click();
  await page.getByRole("link", { name: "Fish ponds" }).click();
}

export async function syncNow(page: Page): Promise<void> {
  await expect(button(page, "Sync")).toBeEnabled();
  await button(page, "Sync").click();
}

/** Gives a way to stop the service worker that is active now, as a browser may at any time. */
export async function workerStopper(page: Page): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  const active = new Promise<string>((resolve) => {
    session.on("ServiceWorker.workerVersionUpdated", ({ versions }) => {
      const found = versions.find(({ status }) => status === "activated");
      if (found) resolve(found.versionId);
    });
  });
  await session.send("ServiceWorker.enable");
  const versionId = await active;
  return () => session.send("ServiceWorker.stopWorker", { versionId });
}
