import { once } from "node:events";
import { request } from "node:https";
import { photo } from "@fieldcase/api/testing/pictures";
import { startS3 } from "@fieldcase/api/testing/s3";
import { subscribe } from "@fieldcase/api/testing/streams";
import { limits } from "@fieldcase/core";
import { expect, test } from "vitest";
import { account } from "../load/start-load.ts";
import { startTwoServers } from "./two-servers.ts";

const mebibyte = 2 ** 20;
const tus = { "Tus-Resumable": "1.0.0" };
const tusBytes = (offset) => ({
  ...tus,
  "Content-Type": "application/offset+octet-stream",
  "Upload-Offset": String(offset),
});

/** Anything may follow a JPEG's end. */
async function photoOf(size) {
  const picture = await photo();
  return Buffer.concat([picture, Buffer.alloc(size - picture.length, picture)]);
}

test("nginx passes the largest photo on, and streams a tus upload that either server can finish", async () => {
  const { url, servers, load } = await startTwoServers((await startS3()).settings);
  const phone = await load.signIn("phone");
  await phone.photograph(await photoOf(limits.imageBytes));
  expect(await load.faults()).toEqual([]);

  const bytes = await photoOf(3 * mebibyte);
  const id = crypto.randomUUID();
  const created = await fetch(`${url}/api/v1/uploads`, {
    method: "POST",
    headers: {
      ...phone.tokens,
      ...tus,
      "Upload-Length": bytes.length,
      "Upload-Metadata": `id ${btoa(id)}`,
    },
  });
  const { pathname, href } = new URL(created.headers.get("Location"), url);
  const offsetAt = async (server) => {
    const headers = { ...phone.tokens, ...tus };
    const head = await fetch(server.url + pathname, { method: "HEAD", headers });
    return Number(head.headers.get("Upload-Offset"));
  };

  // The line goes dead after two thirds. Had nginx waited for the rest, nothing would be kept.
  const headers = { ...phone.tokens, ...tusBytes(0), "Content-Length": bytes.length };
  const stalled = request(href, { method: "PATCH", headers }).on("error", () => {});
  stalled.write(bytes.subarray(0, 2 * mebibyte));
  await load.until(
    "two thirds were kept",
    async () => (await offsetAt(servers.a)) === 2 * mebibyte,
  );
  expect(await offsetAt(servers.b)).toBe(2 * mebibyte);
  const finished = await phone.call(pathname, {
    method: "PATCH",
    headers: tusBytes(2 * mebibyte),
    body: bytes.subarray(2 * mebibyte),
  });
  stalled.destroy();

  expect(finished.status).toBe(204);
  for (const server of Object.values(servers)) {
    const stored = await fetch(`${server.url}/api/v1/images/${id}`, { headers: phone.tokens });
    expect(bytes.equals(Buffer.from(await stored.arrayBuffer()))).toBe(true);
  }
});

test("behind nginx, the servers know the client, tell it news at once, and share a revocation", async () => {
  const { url, servers, load } = await startTwoServers((await startS3()).settings);
  await load.stop();

  // From another loopback address than the proxy's, and with headers that a proxy must replace.
  const signingIn = request(`${url}/api/trpc/browserSessions.signIn`, {
    method: "POST",
    localAddress: "127.0.0.2",
    headers: {
      Origin: url,
      "Content-Type": "application/json",
      "X-Forwarded-For": "127.0.0.3",
      "X-Forwarded-Proto": "http",
    },
  }).end(JSON.stringify(account));
  const [signedIn] = await once(signingIn, "response");
  const [cookie] = signedIn.resume().headers["set-cookie"];
  expect(cookie).toContain("Secure");
  expect(JSON.stringify(await servers.a.command(["audit"]))).toContain('"address":"127.0.0.2"');
  const metadata = await fetch(`${url}/.well-known/oauth-authorization-server`, {
    headers: { "X-Forwarded-Host": "elsewhere.example" },
  });
  expect((await metadata.json()).issuer).toBe(url);

  // Whichever server holds the stream, one of these cases is made on the other.
  const news = await subscribe(url, "live.news", { Cookie: cookie.split(";")[0] });
  await news.next();
  const phone = await load.signIn("phone");
  for (const server of Object.values(servers)) {
    load.line.urls = [server.url];
    const { id } = await phone.create();
    while (!JSON.stringify((await news.next()).data).includes(id));
  }
  news.close();

  const statusAt = async (server, path, method) =>
    (await fetch(`${server.url}/api/v1${path}`, { method, headers: phone.tokens })).status;
  expect(await statusAt(servers.b, "/me")).toBe(200);
  expect(await statusAt(servers.a, "/sessions/current", "DELETE")).toBe(204);
  expect(await statusAt(servers.b, "/me")).toBe(401);
});
