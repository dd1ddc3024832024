import { once } from "node:events";
import { METHODS, request } from "node:http";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from "@trpc/client";
import { describe, expect, test } from "vitest";
import type { AppRouter } from "../src/index.ts";
import { startServer, twoDevicesWithCase } from "./harness/index.ts";

describe.each(Object.entries({ httpLink, httpBatchLink, httpBatchStreamLink }))("%s", (_, link) => {
  function clientOf(phone) {
    const options = {
      url: `${phone.url}/api/trpc`,
      headers: () => ({ "App-Token": phone.appToken, Authorization: `Bearer ${phone.userToken}` }),
      async fetch(url, init) {
        const response = await fetch(url, init);
        phone.userToken = response.headers.get("User-Token") ?? phone.userToken;
        return response;
      },
    };
    return createTRPCClient<AppRouter>({ links: [link(options)] });
  }

  test("a client reads and uploads with token headers, and is told a renewal", async () => {
    const { server, phone, bridge } = await twoDevicesWithCase();
    const [client, expired] = [clientOf(phone), phone.userToken];
    const address = { configuration: "bridges", id: bridge.id };
    server.clock.advance("25h");
    const upload = { ...address, baseRevision: 1, patch: { span: 14 } };
    expect((await client.cases.upload.mutate(upload)).outcome).toBe("updated");
    expect(phone.userToken).not.toBe(expired);
    const [me, read] = await Promise.all([
      client.users.me.query(),
      client.cases.get.query(address),
    ]);
    expect(me.user).toEqual(phone.user);
    expect(read.case).toEqual(await phone.read(bridge));
  });

  test("an error has the code and the problem that REST gives", async () => {
    const { phone, tablet, bridge } = await twoDevicesWithCase();
    await tablet.patch(bridge, { span: 14 });
    const upload = { configuration: "bridges", id: bridge.id, baseRevision: 1 };
    for (const [changes, patch, code] of [
      [{ appToken: "wrong" }, {}, "invalid_app_token"],
      [{ userToken: "wrong" }, {}, "invalid_user_token"],
      [{}, { span: "wide" }, "invalid_case_data"],
      [{}, { span: 15 }, "newer_version_exists"],
      [{}, { name: "x".repeat(3 * 2 ** 20) }, "too_large"],
    ]) {
      const caller = phone.clone(changes);
      const {
        heldEditId: _held,
        case: _case,
        ...problem
      } = (await caller.patch(bridge, patch)).body;
      await expect(
        clientOf(caller).cases.upload.mutate({ ...upload, patch }),
      ).rejects.toMatchObject({
        message: problem.detail,
        data: { code, httpStatus: problem.status, problem },
      });
    }
  });
});

test("a number that would be rounded is refused with its path, in any input", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const json = { "Content-Type": "application/json" };
  const address = `"configuration":"bridges","id":"${bridge.id}"`;
  const upload = `{${address},"baseRevision":1,"patch":{"span":9007199254740993}}`;
  const read = `{${address},"version":1.00000000000000000001}`;
  for (const [{ body }, code, path] of [
    [await phone.post("/api/trpc/cases.upload", upload, json), "invalid_case_data", "/span"],
    [await phone.post("/api/trpc/cases.get", read, json), "invalid_request", "/version"],
    [await phone.get(`/api/trpc/cases.get?input=${read}`), "invalid_request", "/version"],
  ]) {
    expect(body.error?.data.problem).toMatchObject({ code, errors: [{ path }] });
  }
});

test.each(["/api/trpc/users.me?input=%7B", "/api/v1/me", "/oauth/token"])(
  "no method that Node takes makes %s fail",
  async (path) => {
    const { url } = await startServer();
    for (const method of METHODS.filter((one) => one !== "CONNECT")) {
      const [response] = await once(
        request(url + path, { method, agent: false }).end(),
        "response",
      );
      expect.soft(response.resume().statusCode, method).toBeLessThan(500);
    }
  },
);
