import "fake-indexeddb/auto";
import { forceCloseDatabase } from "fake-indexeddb";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { indexedDbStorage } from "./indexed-db.ts";
import { resultOf } from "./indexed-db-connection.ts";

afterEach(() => vi.restoreAllMocks());

async function storageWithDraft() {
  const name = crypto.randomUUID();
  const transactions = vi.spyOn(IDBDatabase.prototype, "transaction");
  const storage = indexedDbStorage(name);
  await storage.commit([{ key: "draft", value: 1 }]);
  return { name, storage, transactions };
}

const noRoom = new DOMException("No room.", "QuotaExceededError");

test("a commit asks for the disk", async () => {
  const { transactions } = await storageWithDraft();
  expect(transactions.mock.results.map(({ value }) => value.durability)).toEqual(["strict"]);
});

test.each([
  [
    "at a write",
    () => {
      throw noRoom;
    },
  ],
  // As browsers do: every request succeeds, and then the transaction aborts.
  ["at the end", (request) => (request.onsuccess = () => request.transaction._abort(noRoom.name))],
])("running out of room %s is `storage_full`, and writes nothing", async (_, fail) => {
  const { storage } = await storageWithDraft();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (value, key) {
    const request = put.call(this, value, key);
    if (key === "photo") fail(request);
    return request;
  });
  const writes = [
    { key: "draft", value: 2 },
    { key: "photo", value: new Uint8Array(9) },
  ];
  await expect(storage.commit(writes)).rejects.toMatchObject({ code: "storage_full" });
  expect(await storage.list("")).toEqual([["draft", 1]]);
});

test.each([
  [
    "the browser has closed it",
    ({ transactions: { mock } }) => forceCloseDatabase(mock.contexts[0]),
  ],
  [
    "another tab has upgraded",
    async ({ name }) => (await resultOf(indexedDB.open(name, 2))).close(),
  ],
])("the connection is opened again after %s", async (_, interrupt) => {
  const given = await storageWithDraft();
  await interrupt(given);
  const commits = ["a", "b"].map((key) => given.storage.commit([{ key, value: 2 }]));
  expect(await Promise.all(commits)).toEqual([true, true]);
  expect(Object.fromEntries(await given.storage.list(""))).toEqual({ a: 2, b: 2, draft: 1 });
});

test("a deleted database starts again empty", async () => {
  const { name, storage } = await storageWithDraft();
  await resultOf(indexedDB.deleteDatabase(name));
  expect(await storage.commit([{ key: "draft", value: 2 }], [{ key: "draft" }])).toBe(true);
});

test("a tab hears of another tab's commits, and not of its own", async () => {
  const { name, storage } = await storageWithDraft();
  const [other, here, there] = [indexedDbStorage(name), vi.fn(), vi.fn()];
  onTestFinished(storage.watch(here));
  onTestFinished(other.watch(there));
  await storage.commit([{ key: "draft", value: 2 }]);
  await vi.waitFor(() => expect(there).toHaveBeenCalledOnce(), 30_000);
  expect(here).not.toHaveBeenCalled();
});
