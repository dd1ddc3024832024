import { once } from "node:events";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { Upload } from "tus-js-client";
import { onTestFinished } from "vitest";
import { succeeded } from "./http.ts";

export const tus = { "Tus-Resumable": "1.0.0" };

export const tusBytes = (offset) => ({
  ...tus,
  "Content-Type": "application/offset+octet-stream",
  "Upload-Offset": String(offset),
});

export const naming = (id) => ({ "Upload-Metadata": `id ${btoa(id)}` });

export const askToUpload = (phone, length, headers = {}, body = undefined) =>
  phone.post("/uploads", body, { ...tus, "Upload-Length": String(length), ...headers });

const tokensOf = (phone) => ({
  "App-Token": phone.appToken,
  Authorization: `Bearer ${phone.userToken}`,
});

/** An upload that a test drives request by request. `on` gives it to another client. */
export async function startUpload(creator, length, id = crypto.randomUUID()) {
  const created = await askToUpload(creator, length, naming(id));
  succeeded(created);
  const path = created.headers.get("Location");
  const on = (phone) => ({
    id,
    path,
    on,
    head: () => phone.request("HEAD", path, undefined, tus),
    offset: async () => Number((await on(phone).head()).headers.get("Upload-Offset")),
    send: (offset, bytes, headers = {}) =>
      phone.request("PATCH", path, bytes, { ...tusBytes(offset), ...headers }),
    delete: () => phone.delete(path, tus),
    /** A PATCH of unknown length, left open for the test to write to. */
    open(offset) {
      const headers = { ...tokensOf(phone), ...tusBytes(offset) };
      const patch = request(phone.url + path, { method: "PATCH", headers, agent: false });
      onTestFinished(() => void patch.destroy());
      return patch.on("error", () => {});
    },
  });
  return on(creator);
}

/** Uploads with tus-js-client as it comes. */
export function uploadWithLibrary(url, phone, id, bytes, options = {}) {
  return new Promise((onSuccess, onError) => {
    const endpoint = `${url}/api/v1/uploads`;
    const given = { endpoint, headers: tokensOf(phone), metadata: { id, filename: "pont é.jpg" } };
    new Upload(bytes, {
      ...given,
      retryDelays: [50, 100, 200],
      onSuccess,
      onError,
      ...options,
    }).start();
  });
}

/** A line to the server that breaks each time that the bytes sent through it pass one of `cutAt`. */
export async function flakyLine(url, cutAt) {
  const line = { url: "", sent: 0, cuts: 0 };
  const sockets = new Set();
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(url).port), "127.0.0.1");
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
    near.on("data", (chunk) => {
      line.sent += chunk.length;
      if (near.destroyed || !(line.sent >= cutAt[line.cuts])) return;
      line.cuts++;
      near.destroy();
      far.end();
    });
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    proxy.close();
  });
  line.url = `http://127.0.0.1:${proxy.address().port}`;
  return line;
}
