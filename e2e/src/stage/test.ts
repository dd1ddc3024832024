import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { type Phone, signInPhone } from "./phone.ts";
import { type Server, startServer } from "./server.ts";
import { type Account, addApp, addUser } from "./team.ts";

type PerWorker = { server: Server; appToken: string; admin: Account; reviewer: Account };

type PerTest = {
  /** New in each test, so they see no other test's cases or devices. */
  member: Account;
  /** Signs a new device in, the member's unless another account is given. */
  phoneNamed: (name: string, account?: Account) => Promise<Phone>;
};

const slow = { scope: "worker", timeout: 120_000 } as const;

export const test = base.extend<PerTest, PerWorker>({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const server = await startServer();
      try {
        const form = join(import.meta.dirname, "ponds.configuration.json");
        await server.command(["configuration", "import", form]);
        await use(server);
      } finally {
        await server.stop();
      }
    },
    slow,
  ],
  appToken: [async ({ server }, use) => use(await addApp(server, "Pond survey")), slow],
  admin: [async ({ server }, use) => use(await addUser(server, "Ada Okafor", "admin")), slow],
  reviewer: [async ({ server }, use) => use(await addUser(server, "Rui Lima", "reviewer")), slow],
  member: async ({ server }, use) => use(await addUser(server, "Mina Rao", "member")),
  phoneNamed: ({ server, appToken, member }, use) =>
    use((name, account = member) => signInPhone({ url: server.url, appToken }, account, name)),
  baseURL: ({ server }, use) => use(server.url),

  // A script error or a breach of the content security policy fails whichever test meets it.
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});
