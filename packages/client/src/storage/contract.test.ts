import "fake-indexeddb/auto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { indexedDbStorage } from "./indexed-db.ts";
import { memoryStorage } from "./memory.ts";
import { sqliteStorage } from "./sqlite.ts";

function sqliteFile(wrap) {
  const folder = mkdtempSync(join(tmpdir(), "fieldcase-sqlite-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return () => {
    const database = new DatabaseSync(join(folder, "device.db"));
    onTestFinished(() => database.close());
    return sqliteStorage(wrap(database));
  };
}

/** Stands in for expo-sqlite, which needs a phone: its interface, and its drivers' known faults. */
function likeExpo(database) {
  const crossBridge = (value) => {
    if (value instanceof Uint8Array && value.length === 0) throw new Error("Null blob");
    return typeof value === "string" ? value.split("\0")[0].toWellFormed() : value;
  };
  const later = (method) => async (sql, parameters) => {
    await setImmediate();
    return database.prepare(sql)[method](...parameters.map(crossBridge));
  };
  return { runAsync: later("run"), getAllAsync: later("all") };
}

/** Each makes an empty place, and gives the function that opens it. */
const places = {
  memory() {
    const storage = memoryStorage();
    return () => storage;
  },
  IndexedDB() {
    const name = crypto.randomUUID();
    return () => indexedDbStorage(name);
  },
  "node:sqlite": () => sqliteFile((database) => database),
  "a stand-in for expo-sqlite": () => sqliteFile(likeExpo),
};

describe.each(Object.keys(places))("%s", (place) => {
  const empty = () => places[place]()();

  test.each([
    ["null", null],
    ["false", false],
    ["zero", 0],
    ["a long number", 0.1 + 0.2],
    ["empty text", ""],
    ["text like a number", "007"],
    ["NUL and lone surrogates", { "a\0b": ["\0", "\ud800", "x\udfff", "🌉"] }],
    ["a member named __proto__", JSON.parse('{"__proto__": {"admin": true}, "constructor": 1}')],
    ["no bytes", new Uint8Array()],
    ["every byte", Uint8Array.from({ length: 256 }, (_, at) => at)],
  ])("gives back %s, also when opened again", async (_, value) => {
    const open = places[place]();
    expect(await open().commit([{ key: "k", value }])).toBe(true);
    for (const found of [await open().get("k"), (await open().list(""))[0][1]]) {
      expect(JSON.stringify(found)).toBe(JSON.stringify(value));
      expect(found instanceof Uint8Array).toBe(value instanceof Uint8Array);
    }
  });

  test("keeps a photo of megabytes, and only the part of a buffer that it was given", async () => {
    const storage = empty();
    const value = Buffer.alloc(6_000_000, "photo").subarray(3, 5_000_003);
    await storage.commit([{ key: "photo", value }]);
    const found = await storage.get("photo");
    expect(value.equals(found)).toBe(true);
    expect(found.buffer.byteLength).toBe(5_000_000);
  });

  test("applies writes in order, and deletes a key that has no value", async () => {
    const storage = empty();
    await storage.commit([
      { key: "a", value: 1 },
      { key: "b", value: new Uint8Array([1]) },
    ]);
    await storage.commit([
      { key: "a" },
      { key: "b", value: 2 },
      { key: "b", value: 3 },
      { key: "c" },
    ]);
    expect(await storage.get("a")).toBeUndefined();
    expect(await storage.list("")).toEqual([["b", 3]]);
  });

  test("lists by prefix and in order, whatever characters the keys hold", async () => {
    const storage = empty();
    const odd = [..."%_*?[\\'\" ~}/0aA\0\x7fé\uffff", "🌉", "\ud800", "~007e", "__proto__"];
    const keys = ["", ...odd, ...odd.flatMap((one) => [`a${one}`, `${one}\uffffz`])];
    await storage.commit(keys.map((key) => ({ key, value: key })));
    for (const prefix of [...keys, "\ud83c", "absent"]) {
      const wanted = keys.filter((key) => key.startsWith(prefix)).sort();
      expect(await storage.list(prefix)).toEqual(wanted.map((key) => [key, key]));
    }
  });

  test("shares no memory with what went in or came out", async () => {
    const storage = empty();
    const [json, bytes] = [{ rows: [1] }, Buffer.from([1])];
    const committing = storage.commit([
      { key: "bytes", value: bytes },
      { key: "json", value: json },
    ]);
    json.rows[0] = bytes[0] = 2;
    await committing;
    (await storage.get("json")).rows[0] = (await storage.get("bytes"))[0] = 3;
    const listed = Object.fromEntries(await storage.list(""));
    listed.json.rows[0] = listed.bytes[0] = 4;
    expect(await storage.list("")).toEqual([
      ["bytes", new Uint8Array([1])],
      ["json", { rows: [1] }],
    ]);
  });

  test.each([
    [{ key: "one", value: 1 }, true],
    [{ key: "text", value: "\0\ud800" }, true],
    [{ key: "absent" }, true],
    [{ key: "one", value: "1" }, false],
    [{ key: "one", value: 2 }, false],
    [{ key: "text", value: "\0\ud801" }, false],
    [{ key: "one" }, false],
    [{ key: "null" }, false],
    [{ key: "bytes" }, false],
    [{ key: "absent", value: "" }, false],
  ])("expecting %j, a commit goes through: %s", async (expectation, holds) => {
    const storage = empty();
    const before = { bytes: new Uint8Array(), null: null, one: 1, text: "\0\ud800" };
    await storage.commit(Object.entries(before).map(([key, value]) => ({ key, value })));
    const writes = [
      { key: "new", value: 1 },
      { key: "one", value: 9 },
    ];
    expect(await storage.commit(writes, [{ key: "new" }, expectation])).toBe(holds);
    const after = Object.fromEntries(await storage.list(""));
    expect(after).toEqual(holds ? { ...before, new: 1, one: 9 } : before);
  });

  test("writes nothing when one value cannot be stored, and goes on working", async () => {
    const storage = empty();
    const writes = [
      { key: "a", value: 1 },
      { key: "b", value: 2n },
    ];
    await expect(storage.commit(writes)).rejects.toThrow(/BigInt/);
    await storage.commit([{ key: "c", value: 3 }]);
    expect(await storage.list("")).toEqual([["c", 3]]);
  });

  test("racing callers on two connections lose no update, and see no half commit", async () => {
    const open = places[place]();
    const connections = [open(), open()];
    let refusals = 0;
    const increment = async (storage) => {
      for (;;) {
        const { a, b } = Object.fromEntries(await storage.list(""));
        expect(b).toBe(a);
        const writes = ["a", "b"].map((key) => ({ key, value: (a ?? 0) + 1 }));
        if (await storage.commit(writes, [{ key: "a", value: a }])) return;
        refusals++;
      }
    };
    await Promise.all(Array.from({ length: 12 }, (_, at) => increment(connections[at % 2])));
    expect(await open().list("")).toEqual([
      ["a", 12],
      ["b", 12],
    ]);
    expect(refusals).toBeGreaterThan(0);
  });
});
