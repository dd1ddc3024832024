// biome-ignore-all lint/suspicious/noTemplateCurlyInString: XLSForm writes references so.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseConfiguration } from "../configurations/parse-configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import { checkExpression } from "./check-expression.ts";
import { ExpressionFault } from "./expression-fault.ts";
import { functions } from "./functions/catalogue.ts";
import { recalculate } from "./recalculate.ts";
import { toNumber, toText } from "./runtime/values.ts";
import { submitFaults } from "./submit-faults.ts";
import { parseExpression } from "./syntax/parse.ts";

const seed = 6;
const now = new Date("2026-03-31T11:00:00Z");
const operators = ["+", "-", "*", "div", "mod", "=", "!=", "<", ">=", "and", "or"];
const leaves = [
  ...["0", "2", "-1.5", "''", "'a b'", "'2026-03-31'", "'1 2;3 4'", "'%Y'", "position(..)"],
  ...["${n}", "${text}", "${x}", "${rows}", "${first}", "${inner}", "../n", "/data/rows[2]/x"],
];
const steady = [...functions].filter(([, { varies }]) => !varies);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...leaves),
    fc
      .tuple(tie("expression"), fc.constantFrom(...operators), tie("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(
        fc.constantFrom(...steady),
        fc.array(tie("expression"), { minLength: 4, maxLength: 4 }),
      )
      .map(([[name, { takes }], given]) => `${name}(${given.slice(0, takes[0]).join(", ")})`),
    tie("expression").map((inner) => `\${rows}[${inner}]/x`),
  ),
}));

const types = ["text", "integer", "decimal", "boolean", "date", "time", "datetime", "geometry"];
const calculated = (key) =>
  fc.record(
    {
      key: fc.constant(key),
      type: fc.constantFrom(...types),
      calculation: expression,
      relevant: expression,
    },
    { requiredKeys: ["key", "type", "calculation"] },
  );
const formOf = (first, inner, last) => ({
  code: "f",
  edition: "1",
  title: "F",
  fields: [
    { key: "n", type: "decimal" },
    { key: "text", type: "text" },
    last,
    { key: "rows", type: "repeat", fields: [{ key: "x", type: "decimal" }, inner] },
    first,
  ],
});
const forms = fc
  .tuple(calculated("first"), calculated("inner"), calculated("last"))
  .map((fields) => parseConfiguration(formOf(...fields)).configuration)
  .filter(Boolean);
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const cases = fc.record(
  {
    n: finite,
    text: fc.string({ unit: "binary" }),
    rows: fc.array(fc.record({ x: finite }, { requiredKeys: [] }), { maxLength: 4 }),
  },
  { requiredKeys: [] },
);

const pieces = [...leaves, ...operators, ...functions.keys(), ..."()[],./'\"${}@|:‘ "];
const noise = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...pieces) }),
  fc
    .tuple(expression, fc.nat(60), fc.constantFrom("", ...pieces))
    .map(([text, at, piece]) => text.slice(0, at) + piece + text.slice(at + 1)),
);

test("whatever the text, the parser throws only its own fault and the check throws nothing", () => {
  const form = formOf(...["first", "inner", "last"].map((key) => ({ key, type: "text" })));
  fc.assert(
    fc.property(noise, (text) => {
      const why = checkExpression(form, ["last"], text);
      try {
        parseExpression(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionFault);
        expect(why).toBe(error.message);
      }
    }),
    { seed, numRuns: 5000 },
  );
});

test("recalculating changes nothing the second time, and gives a case that can be saved", () => {
  fc.assert(
    fc.property(forms, cases, (form, data) => {
      const before = structuredClone(data);
      const once = recalculate(form, data);
      expect(data).toEqual(before);
      expect(recalculate(form, once)).toBe(once);
      expect(validateData(form, once)).toEqual([]);
      expect(submitFaults(form, once, now)).toEqual(submitFaults(form, data, now));
    }),
    { seed, numRuns: 500 },
  );
});

test("what a phone sent as a calculated answer never matters", () => {
  fc.assert(
    fc.property(forms, cases, fc.string(), (form, data, stale) => {
      const sent = { ...data, first: stale, last: stale };
      if (data.rows) sent.rows = data.rows.map((row) => ({ ...row, inner: stale }));
      expect(recalculate(form, sent)).toEqual(recalculate(form, data));
    }),
    { seed, numRuns: 500 },
  );
});

test("a number comes back from its text", () => {
  fc.assert(
    fc.property(finite, (number) => toNumber(toText(number)) === number),
    { seed, numRuns: 2000 },
  );
});
