import { bridges, password, startServer, succeeded } from "@fieldcase/api/testing";
import { Client, memoryStorage } from "../src/index.ts";

/** A client on a line that the test can cut, and whose requests it can step into. */
export function openClient(server, options = {}) {
  const hooks = [];
  const line = {
    isUp: true,
    requests: [],
    /** Handles the next request such as "POST /api/v1/cases/…" that matches. */
    once: (pattern, handle) => hooks.push({ pattern, handle }),
    /** The server gets the request, and `meanwhile` runs before its answer arrives. */
    during: (pattern, meanwhile) =>
      line.once(pattern, async (send) => {
        const response = await send();
        await meanwhile();
        return response;
      }),
    loseAnswer: (pattern) => line.during(pattern, () => Promise.reject(new TypeError("lost"))),
    sent: (pattern) => line.requests.filter(({ name }) => pattern.test(name)),
  };
  const storage = options.storage ?? memoryStorage();
  const client = new Client({
    url: server.url,
    clientId: server.app.clientId,
    clientSecret: server.app.clientSecret,
    device: { name: "Field phone", platform: "android", appVersion: "1.0.0" },
    now: server.clock.now,
    async fetch(url, init) {
      if (!line.isUp) throw new TypeError("no network");
      const name = `${init.method} ${url.slice(server.url.length)}`;
      line.requests.push({ name, ...init });
      const at = hooks.findIndex(({ pattern }) => pattern.test(name));
      const send = () => fetch(url, init);
      return at < 0 ? send() : hooks.splice(at, 1)[0].handle(send, init);
    },
    ...options,
    storage,
  });
  return {
    client,
    line,
    storage,
    sync: (more = {}) => client.sync({ force: true, ...more }),
    signIn: ({ email }) => client.signIn({ email, password }),
    async type(id, changes) {
      const { data } = await client.case(id);
      return client.edit(id, { from: data, to: { ...data, ...changes } });
    },
  };
}

/** A member's synced phone with one case, and a reviewer in the office. */
export async function phoneWithCase(options = {}, policies = {}) {
  const server = await startServer({ configurations: [{ ...bridges, ...policies }] });
  const user = await server.addUser("member");
  const reviewer = await server.phone("reviewer");
  const phone = openClient(server, options);
  await phone.signIn(user);
  await phone.sync();
  const { id } = await phone.client.create("bridges", { name: "Mill bridge", span: 12 });
  await phone.sync();
  const read = (which = id) => reviewer.read({ configuration: "bridges", id: which });
  const office = {
    ...reviewer,
    read,
    edit: async (patch, which = id) => succeeded(await reviewer.patch(await read(which), patch)),
    step: async (step, more = {}) => succeeded(await reviewer.step(step, await read(), more)),
    held: async (which = id) =>
      succeeded(await reviewer.get(`/cases/bridges/${which}/held-edits`)).heldEdits,
    async settle(body) {
      const [[held], { revision }] = [await office.held(), await read()];
      const path = `/cases/bridges/${id}/held-edits/${held.id}/resolve`;
      const choices = Object.fromEntries(held.conflicts.map((one) => [one.id, body]));
      const json = body === "discard" ? { discard: true } : { revision, choices };
      return succeeded(await reviewer.post(path, json));
    },
  };
  return { ...phone, server, user, reviewer, office, id };
}

export const upload = /^POST \/api\/v1\/cases/;

export const problem = (status, code, headers = {}) =>
  Response.json({ status, code, detail: `Made-up ${code}.` }, { status, headers });
