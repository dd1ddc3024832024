import { expect, test, vi } from "vitest";
import { FormStore } from "./form-store.ts";

test("an edit leaves the earlier snapshot alone, and shares what it did not touch", () => {
  const before = { pump: { make: "Afridev" }, tests: [{ ph: 7 }, { ph: 8 }] };
  const store = new FormStore(before);
  store.set("/tests/1/ph", 6.5);
  expect(store.data).toEqual({ pump: { make: "Afridev" }, tests: [{ ph: 7 }, { ph: 6.5 }] });
  expect(before.tests[1]).toEqual({ ph: 8 });
  expect(store.data.pump).toBe(before.pump);
  expect(store.data.tests[0]).toBe(before.tests[0]);
});

test("untouched answers keep every byte and their order", () => {
  const text = '{"z":null,"__proto__":{"a":"x\\r\\ny"},"name":"Old","empty":{},"a/b~":[]}';
  const store = new FormStore(JSON.parse(text));
  store.set("/name", "New");
  expect(JSON.stringify(store.data)).toBe(text.replace("Old", "New"));
});

test("odd keys are written as keys", () => {
  const store = new FormStore({});
  store.set("/__proto__/constructor", 1);
  store.set("/a~1b~0/0", 2);
  expect(JSON.stringify(store.data)).toBe('{"__proto__":{"constructor":1},"a/b~":{"0":2}}');
  store.set("/__proto__/constructor", undefined);
  expect(Object.keys(store.data)).toEqual(["a/b~"]);
});

test("removing the last answer of a group removes the group, but never a row", () => {
  const store = new FormStore({ site: { pump: { make: "A" } }, tests: [{ lab: { ph: 7 } }] });
  store.set("/site/pump/make", undefined);
  store.set("/tests/0/lab/ph", undefined);
  expect(store.data).toStrictEqual({ tests: [{}] });
});

test("an answer can be given in a group that was null", () => {
  const store = new FormStore({ pump: null });
  store.set("/pump/make", "A");
  expect(store.data).toEqual({ pump: { make: "A" } });
});

test.each([
  ["the same value", "/name", "Well"],
  ["removing what is absent", "/pump/make", undefined],
  ["removing from an empty group", "/empty/make", undefined],
  ["a row that has gone", "/tests/4/ph", 7],
])("%s changes nothing and tells nobody", (_, path, value) => {
  const data = { name: "Well", pump: null, empty: {}, tests: [] };
  const store = new FormStore(data);
  const listener = vi.fn();
  store.subscribe(listener);
  store.set(path, value);
  expect(store.data).toBe(data);
  expect(listener).not.toHaveBeenCalled();
});

test("a listener hears of edits and merges until it leaves", () => {
  const store = new FormStore({});
  const heard = [];
  const leave = store.subscribe(() => heard.push(store.data));
  store.set("/a", 1);
  store.replace({ b: 2 });
  leave();
  store.set("/c", 3);
  expect(heard).toEqual([{ a: 1 }, { b: 2 }]);
});
