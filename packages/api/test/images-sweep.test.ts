import { randomUUID } from "node:crypto";
import { caseImages } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { sweep } from "../src/index.ts";
import { bridges, casePath, startServer, succeeded } from "./harness/index.ts";
import { photo, storedFiles } from "./harness/pictures.ts";

const notes = { code: "notes", edition: "1", title: "Notes" };

async function stage() {
  const server = await startServer({
    configurations: [bridges, notes],
    app: { renewWithin: "90d" },
  });
  const [phone, bytes] = [await server.phone(), await photo()];
  return {
    server,
    phone,
    bytes,
    /** Every image has the same bytes. */
    add: async (id = randomUUID()) => succeeded(await phone.put(`/images/${id}`, bytes)).id,
    status: async (id) => (await phone.get(`/images/${id}`)).status,
    swept: async () => (await sweep(server.services)).removed["unnamed images"],
    async wait(duration) {
      server.clock.advance(duration);
      phone.appToken = await server.appToken(server.app);
      succeeded(await phone.get("/me"));
    },
  };
}

test("an image that nothing names goes 30 days after it was last sent, and frees its id", async () => {
  const { server, add, status, swept, wait, bytes } = await stage();
  const [forgotten, repeated] = [await add(), await add()];
  await wait("30d");
  expect(await swept()).toBe(0);
  await add(repeated);
  await wait("13h");

  expect(await swept()).toBe(1);
  expect([await status(forgotten), await status(repeated)]).toEqual([404, 200]);
  expect(await storedFiles(server.imageDirectory)).toHaveLength(3);
  const other = await server.phone("member", { app: await server.addApp({ name: "Other" }) });
  expect((await other.put(`/images/${forgotten}`, bytes)).status).toBe(201);
});

test.each(["bridges", "notes"])("an image stays if any past state in %s names it", async (code) => {
  const { phone, add, status, swept, wait } = await stage();
  const ids = { old: await add(), now: await add(), held: await add(), trashed: await add() };
  const first = await phone.create(code, { photo: ids.old.toUpperCase() });
  succeeded(await phone.patch(first, { photo: ids.now }));
  const { heldEditId } = (await phone.patch(first, { photo: ids.held })).body;
  succeeded(
    await phone.post(casePath(first, `/held-edits/${heldEditId}/resolve`), { discard: true }),
  );
  succeeded(await phone.delete(casePath(await phone.create(code, { photo: ids.trashed }))));
  await add();
  await wait("31d");

  expect(await swept()).toBe(1);
  for (const [name, id] of Object.entries(ids)) expect(await status(id), name).toBe(200);
});

test("an image stays if a retired answer or a stranger's case names it", async () => {
  const { server, phone, add, status, swept, wait } = await stage();
  const [retired, borrowed] = [await add(), await add()];
  const bridge = await phone.create("bridges", { photo: retired });
  await (await server.phone()).create("bridges", { photo: borrowed });
  const fields = bridges.fields.filter(({ key }) => key !== "photo");
  await server.import({ ...bridges, edition: "next", fields });
  succeeded(await phone.upload(bridge, { name: "Mill bridge" }, { edition: "next" }));
  expect(JSON.stringify((await phone.read(bridge)).retired)).toContain(retired);
  await wait("31d");

  expect(await swept()).toBe(0);
  expect([await status(retired), await status(borrowed)]).toEqual([200, 200]);
});

const waiting = async ({ db }) =>
  (
    await db.execute(sql`select from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`)
  ).length;

test("an edit under way keeps the image that it names", async () => {
  const { server, phone, add, status, swept, wait } = await stage();
  const id = await add();
  await wait("31d");
  let edit: Promise<unknown> | undefined;
  await server.db.transaction(async (tx) => {
    await tx.execute(sql`lock table ${caseImages} in share mode`);
    edit = phone.create("bridges", { photo: id });
    await expect.poll(() => waiting(server), { timeout: 20_000 }).toBe(1);
    expect(await swept()).toBe(0);
  });
  await edit;
  expect(await swept()).toBe(0);
  expect(await status(id)).toBe(200);
});

test("an edit that comes while its image is being removed is applied, and the image can follow", async () => {
  const { server, phone, add, status, swept, wait } = await stage();
  const id = await add();
  await wait("31d");
  const { imageStore } = server.services;
  const { remove } = imageStore;
  let edit: Promise<unknown> | undefined;
  vi.spyOn(imageStore, "remove").mockImplementationOnce(async () => {
    edit = phone.create("bridges", { photo: id });
    await expect.poll(() => waiting(server), { timeout: 20_000 }).toBe(1);
    await remove(id);
  });

  expect(await swept()).toBe(1);
  await edit;
  expect(await server.db.$count(caseImages)).toBe(1);
  expect(await status(id)).toBe(404);
  expect(await status(await add(id))).toBe(200);
});

test("an image whose removal fails is no longer served, and goes with the next sweep", async () => {
  const { server, add, status, swept, wait } = await stage();
  const id = await add();
  await wait("31d");
  vi.spyOn(server.services.imageStore.files, "remove").mockRejectedValueOnce(new Error("Down"));

  expect((await sweep(server.services)).failed).toEqual(["unnamed images"]);
  expect(await status(id)).toBe(404);
  expect(await swept()).toBe(1);
  expect(await storedFiles(server.imageDirectory)).toEqual([]);
});
