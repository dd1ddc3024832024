// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is how expressions name answers
import { expect, test } from "vitest";
import { FormStore } from "../store/form-store.ts";
import { startCase } from "./follow-edit.ts";

const number = (key, more = {}) => ({ key, type: "integer", ...more });
const repeat = (key, rowCount, ...fields) => ({ key, type: "repeat", rowCount, fields });

function open(...fields) {
  const configuration = { code: "any", edition: "1", title: "Any", fields };
  const store = new FormStore(startCase(configuration));
  store.obey(configuration);
  return store;
}

test("rows follow their count, and one that somebody has filled in stays", () => {
  const cells = [number("age"), number("place", { defaultExpression: "position(..)" })];
  const store = open(number("size"), repeat("people", "${size}", ...cells));
  store.set("/size", 3);
  expect(store.data.people.map(({ place }) => place)).toEqual([1, 2, 3]);
  store.set("/people/1/age", 40);
  store.set("/size", undefined);
  expect(store.data.people).toMatchObject([{ place: 1 }, { place: 2, age: 40 }]);
});

test("a removed row does not come back until the count changes", () => {
  const store = open(number("other"), repeat("corners", "2", repeat("marks", "1", number("n"))));
  expect(store.data.corners).toMatchObject([{ marks: [{}] }, { marks: [{}] }]);
  store.set("/corners/1", undefined);
  store.set("/other", 1);
  expect(store.data.corners).toHaveLength(1);
});

test("a count that feeds on itself comes to rest", () => {
  const store = open(repeat("rows", "count(${rows}) + 1", number("n")));
  expect(store.data.rows).toHaveLength(8);
});

test("a default waits until its question is asked, and can then be cleared", () => {
  const pumps = number("pumps", { default: 1, relevant: "${wells} > 0" });
  const store = open(number("wells", { default: 0 }), pumps);
  expect(store.data).toEqual({ wells: 0 });
  store.set("/wells", 2);
  expect(store.data).toEqual({ wells: 2, pumps: 1 });
  store.set("/pumps", undefined);
  store.set("/wells", 3);
  expect(store.data).toEqual({ wells: 3 });
});
