import { expect, test } from "vitest";
import { compareEditions } from "./compare-editions.ts";

const text = (key, more = {}) => ({ key, type: "text", ...more });
const group = (key, fields, more = {}) => ({ key, type: "group", fields, ...more });
const choice = (...values) =>
  text("a", { type: "choice", options: values.map((value) => ({ value, label: value })) });
const edition = (fields, at) => ({ code: "wells", edition: String(at), title: "Wells", fields });

function told(...chain) {
  return compareEditions(chain.map(edition)).fields.map(({ before, after, aspects, retires }) =>
    [before?.pointer ?? "+", after?.pointer ?? "-", ...aspects, ...(retires ? ["!"] : [])].join(
      " ",
    ),
  );
}

const [a, b, c, d] = ["a", "b", "c", "d"].map((key) => text(key));

test.each([
  ["nothing", [a, text("b", { required: false })], [a, b], []],
  ["an insertion, which moves no other", [a, b], [c, a, b], ["+ /c"]],
  ["a removal", [a, b], [b], ["/a - !"]],
  ["a new key", [a], [text("b", { movedFrom: "/a" })], ["/a /b key"]],
  ["a new label", [a], [text("a", { label: "A" })], ["/a /a label"]],
  ["a new type", [a], [text("a", { type: "date" })], ["/a /a type !"]],
  ["one option more", [choice("x")], [choice("x", "y")], ["/a /a options"]],
  ["one option fewer", [choice("x", "y")], [choice("x")], ["/a /a options !"]],
  ["another heading", [a], [text("a", { section: ["Site"] })], ["/a /a place"]],
  ["the first put last", [a, b, c, d], [b, c, d, a], ["/a /a order"]],
  ["the last put first", [a, b, c, d], [d, a, b, c], ["/d /d order"]],
  ["a move", [a], [group("g", [text("a", { movedFrom: "/a" })])], ["+ /g", "/a /g/a place"]],
  ["a group's key alone", [group("g", [a])], [group("h", [a], { movedFrom: "/g" })], ["/g /h key"]],
  ["a form that drops its fields", [a], undefined, ["/a - !"]],
])("a comparison tells %s", (_name, before, after, expected) => {
  expect(told(before, after)).toEqual(expected);
});

test("a question is followed through the editions between", () => {
  const [second, third] = [text("b", { movedFrom: "/a" }), text("c", { movedFrom: "/b" })];
  expect(told([a], [second], [third])).toEqual(["/a /c key"]);
});

test("the form's own settings are compared too", () => {
  const first = edition([a], 1);
  expect(compareEditions([first, { ...first, languages: ["fr"] }]).settings).toEqual([
    { name: "languages", after: ["fr"] },
  ]);
});
