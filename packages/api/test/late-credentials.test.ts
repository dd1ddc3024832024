import { expect, test } from "vitest";
import { operatorCaller } from "../src/index.ts";
import { untilWaiting } from "./harness/accounts.ts";
import { startServer } from "./harness/index.ts";
import { outcome, startOAuth } from "./harness/oauth.ts";

/** The answer to a request that starts while the operator's act is about to commit. */
async function overtaken(server, act, request) {
  const { answer } = await server.db.transaction(async (db) => {
    await act(operatorCaller({ ...server.services, db }));
    const answer = request();
    await Promise.race([answer, untilWaiting(server, 1)]);
    return { answer };
  });
  return answer;
}

test("a leaked secret buys no app token while it is being withdrawn", async () => {
  const { server, app } = await startOAuth({ isPublic: false });
  const answer = await overtaken(
    server,
    ({ apps }) => apps.rotateSecret({ id: app.id, overlap: "0", revokeAppTokens: true }),
    () => app.post("token", { grant_type: "client_credentials" }),
  );
  expect(outcome(answer)).toBe("401 invalid_client");
});

const removals = {
  suspension: ({ users }, { user }) => users.suspend({ user: user.id }),
  "forced reset": ({ devices }, { device }) =>
    devices.revoke({ id: device, forcePasswordReset: true }),
};

const linkMakers = {
  "users.sendLink": ({ user }) => ({ user: user.id }),
  "users.invite": () => ({ email: "twin@example.org", name: "Twin", role: "admin" }),
  "devices.revoke": ({ device }) => ({ id: device, forcePasswordReset: true }),
};

test.each(
  Object.keys(removals).flatMap((removal) =>
    Object.keys(linkMakers).map((name) => [name, removal]),
  ),
)("%s gives no link to an admin whose %s is under way", async (name, removal) => {
  const server = await startServer();
  const addAdmin = async () => {
    const { user } = await server.phone("admin");
    const { devices } = await server.operator.devices.list({ q: user.email });
    return { user, device: devices[0].id };
  };
  const [leaving, staying] = [await addAdmin(), await addAdmin()];
  const browser = await server.browser(leaving.user);
  const { problem } = await overtaken(
    server,
    (operator) => removals[removal](operator, leaving),
    () => browser.mutate(name, linkMakers[name](staying)),
  );
  expect(problem?.code).toBe("forbidden");
});

test("a pairing code dies when the session that made it runs out", async () => {
  const { server, browser, app, pairingCode } = await startOAuth();
  for (const pause of ["6d", "6d", "6d", "6d", "143h"]) {
    server.clock.advance(pause);
    await browser.query("users.me");
  }
  server.clock.advance("59m");
  const code = await pairingCode();
  server.clock.advance("1m");
  expect(outcome(await app.pair(code))).toBe("400 invalid_grant");
});
