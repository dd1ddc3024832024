// biome-ignore-all lint/suspicious/noTemplateCurlyInString: XLSForm writes references so.
import { expect, test } from "vitest";
import { parseConfiguration } from "../configurations/parse-configuration.ts";
import { checkExpression } from "./check-expression.ts";
import { recalculate } from "./recalculate.ts";

const options = [
  { value: "rice", label: { en: "Rice", fr: "Riz" }, attributes: { Kind: "grain", price: "3" } },
  { value: "sweet potato", label: "Sweet potato", attributes: { Kind: "root", price: "2" } },
  { value: 7, label: "Millet", attributes: { Kind: "grain" } },
];
const fields = [
  ...["name", "blank"].map((key) => ({ key, type: "text" })),
  ...["age", "zero", "unknown"].map((key) => ({ key, type: "integer" })),
  { key: "story", type: "text", translated: true },
  { key: "works", type: "boolean" },
  { key: "born", type: "date" },
  { key: "seen", type: "datetime" },
  { key: "crop", type: "choice", options },
  { key: "crops", type: "choices", options },
  { key: "home", type: "geopoint" },
  { key: "plot", type: "geometry" },
  { key: "skipped", type: "integer", relevant: "false()" },
  {
    key: "people",
    type: "repeat",
    relevant: "position() != 4",
    fields: [
      { key: "who", type: "text" },
      { key: "years", type: "integer" },
      { key: "wage", type: "integer", relevant: "${years} >= 18" },
      { key: "pets", type: "repeat", fields: [{ key: "legs", type: "integer" }] },
    ],
  },
];
const square = [
  [0, 0],
  [0.001, 0],
  [0.001, 0.001],
  [0, 0.001],
  [0, 0],
];
const data = {
  name: "Ana María",
  age: 42,
  zero: 0,
  story: { fr: "Bonjour", en: "Hello" },
  works: false,
  born: "1970-01-11",
  seen: "2026-03-01T01:05:09.250+03:00",
  crop: 7,
  crops: ["sweet potato", "rice"],
  home: { lat: 1, lon: 2, accuracy: 5 },
  plot: { type: "Polygon", coordinates: [square] },
  skipped: 9,
  people: [
    { who: "Ana", years: 42, wage: 10, pets: [{ legs: 4 }, { legs: 2 }] },
    { who: "Bo", years: 7, wage: 99 },
    { years: 19, wage: 5, pets: [{ legs: 8 }] },
    { who: "Not asked", years: 100 },
  ],
};
const form = (more) => ({
  code: "f",
  edition: "1",
  title: "F",
  languages: ["en", "fr"],
  lists: { crops: options },
  fields: [...fields, more],
});

function calculate(calculation, field = { type: "text" }) {
  const parsed = parseConfiguration(form({ key: "result", ...field, calculation }));
  expect(parsed.faults).toBeUndefined();
  return recalculate(parsed.configuration, data).result;
}

const table = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split("→").map((cell) => cell.trim()));

// `#` stands for `$`, which a template would take for its own.
test.each(
  table(`
  1 + 2 * 3 - 4 div 8 → 6.5
  10 - 2 - 3 → 5
  -7 mod 3 → -1
  --2 → 2
  #{age}-1 → 41
  .5*(2+2) → 2
  1 div 0 → Infinity
  -0 → 0
  pow(10, 21) → 1000000000000000000000
  -15 div 100000000 → -0.00000015
  1 or 0 and 0 → true
  3 > 2 > 1 → false
  1 = 1 = 'x' → true
  ‘a’ = “a” → true
  '1.0' = 1 → true
  '1.0' = '1' → false
  'b' > 'a' → false
  '10' > '9' → true
  true() = 'false' → true
  true() < 2 → true
  number(' 12 ') → 12
  number('1e3') → NaN
  number('0x10') → NaN
  number(true()) → 1
  #{unknown} + 1 → NaN
  #{unknown} < 1 or #{unknown} >= 1 → false
  #{unknown} != 1 → true
  #{unknown} = '' → true
  #{unknown} = #{blank} → true
  #{age} = '42' → true
  #{age} = '42.0' → false
  #{skipped} = '' → true
  boolean(#{zero}) → true
  boolean(#{blank}) → false
  boolean(0 div 0) → false
  boolean('false') → true
  not(#{works}) → true
  #{works} = false() → true
  #{works} = 'false' → true
  boolean-from-string('1') → true
  boolean-from-string('yes') → false
  #{years} = 7 and #{years} != 7 → true
  #{years} > 42 → false
  #{years} = #{age} → true
  #{people}[years > 50]/who != 'x' → false
  #{who} → Ana
  count(#{people}) → 3
  count(#{pets}) → 3
  count(#{wage}) → 2
  count-non-empty(#{who}) → 2
  sum(#{wage}) → 15
  sum(#{who}) → NaN
  sum(#{people}[years > 50]/years) → 0
  max(#{years}, 3) → 42
  min(#{legs}) → 2
  min(#{unknown}, 1) → NaN
  join('+', #{years}, 'x') → 42+7+19+x
  concat(#{who}, '!') → AnaBo!
  #{people}[2]/who → Bo
  #{people}[last()]/years → 19
  #{people}[years > 10][2]/years → 19
  sum(#{years}[. < 20]) → 26
  sum(#{years}[position(..) > 1]) → 26
  sum(#{pets}[1]/legs) → 12
  count(#{legs}/../..) → 2
  /data/people[count(pets[legs > 4]) > 0]/years → 19
  /any-name/age → 42
  ../people[years = current()/../age]/./who → Ana
  indexed-repeat(#{who}, #{people}, 2) → Bo
  indexed-repeat(#{who}, #{people}, 9) →
  indexed-repeat(#{legs}, #{people}, 1, #{pets}, 2) → 2
  instance('crops')/root/item[name = #{crop}]/label → Millet
  instance('crops')/root/item[price = 2]/name → sweet potato
  instance('crops')/root/item['grain' = kind and position() > 2]/name → 7
  count(instance('crops')/root/item[price = '']) → 1
  pulldata('crops', 'price', 'name', 'rice') → 3
  selected(#{crops}, 'sweet potato') → true
  selected(#{crops}, 'sweet') → false
  selected (#{crop}, 7) → true
  selected('a b', '') → false
  selected-at(#{crops}, 1) → rice
  selected-at('a b', -1) →
  count-selected(#{crops}) → 2
  count-selected(#{blank}) → 0
  jr:choice-name(#{crop}, '#{crop}') → Millet
  jr:choice-name('rice', #{crops}) → Rice
  if(#{age} > 18, 'adult', 'child') → adult
  coalesce(#{blank}, #{zero}) → 0
  #{story} → Hello
  int(-2.7) → -2
  round(2.5) + round(-2.5) → 1
  round(1.005, 2) → 1.01
  round(1250, -2) → 1300
  round(1, #{unknown}) → NaN
  round(15 div (sqrt(cos(atan(#{age} div 100)))),2) → 15.62
  abs(-2) + floor(1.5) + ceiling(1.5) → 5
  log(exp(2)) + log10(exp10(3)) → 5
  round(sin(pi() div 2) + tan(pi() div 4), 9) → 2
  round((asin(1) + acos(0) + atan2(0, -1)) div pi(), 9) → 2
  substr('a😀cd', 1, 3) → 😀c
  substr('hello', -2) → lo
  string-length('a😀') → 2
  substring-before(#{name}, ' ') → Ana
  substring-before('abc', 'x') →
  substring-after(#{name}, ' ') → María
  translate('--aab', 'aba-', 'XYZ') → XXY
  normalize-space('  a   b ') → a b
  contains(#{name}, 'a M') and starts-with(#{name}, 'An') and ends-with(#{name}, 'ía') → true
  regex('x123', '[0-9]{3}') → true
  regex('x123', '^[0-9]{3}$') → false
  regex(#{name}, '^[\\p{L} ]+$') → true
  number(#{born}) → 10
  #{born} < '1970-02-01' → true
  date(#{born} + 21) → 1970-02-01
  date('2026-02-30') →
  date(pow(10, 20)) →
  date(#{seen}) → 2026-03-01
  date-time(1.5) → 1970-01-02T12:00:00Z
  decimal-date-time('1970-01-02T15:00:00+03:00') → 1.5
  decimal-time('18:00:00.000-07:00') → 0.75
  format-date(#{born}, '%a %e %b %Y, %d/%m/%y %n') → Sun 11 Jan 1970, 11/01/70 1
  format-date-time(#{seen}, '%H:%M:%S.%3 %h') → 01:05:09.250 1
  format-date(#{blank}, '%Y') →
  #{home} → 1 2 0 5
  round(distance(#{home}, '2 2')) → 111319
  round(distance('0 179.5;0 -179.5')) → 111319
  distance(#{home}, #{blank}) → NaN
  round(distance(#{plot})) → 445
  round(area(#{plot})) → 12392
`),
)("%s is %j", (expression, expected) => {
  expect(calculate(`string(${expression.replaceAll("#", "$")})`) ?? "").toBe(expected);
});

test.each([
  [{ type: "integer" }, "7 div 2", 3],
  [{ type: "integer" }, "-0.5", 0],
  [{ type: "integer" }, "'abc'", undefined],
  [{ type: "integer", max: 5 }, "6", undefined],
  [{ type: "decimal" }, "1 div 0", undefined],
  [{ type: "text" }, "${unknown} + 1", undefined],
  [{ type: "text" }, "''", undefined],
  [{ type: "text", translated: true }, "1 = 1", { en: "true" }],
  [{ type: "boolean" }, "1 = 2", false],
  [{ type: "boolean" }, "'false'", false],
  [{ type: "date" }, "${born} + 1", "1970-01-12"],
  [{ type: "datetime" }, "${seen}", "2026-03-01T01:05:09.250+03:00"],
  [{ type: "time" }, "0.75", "18:00:00"],
  [{ type: "choice", options }, "'7'", 7],
  [{ type: "choice", options }, "'wheat'", undefined],
  [{ type: "choices", options }, "'rice 7 rice'", ["rice", 7]],
  [{ type: "geopoint" }, "'1.5 2'", { lat: 1.5, lon: 2 }],
  [{ type: "geometry" }, "${plot}", data.plot],
  [{ type: "geometry", shape: "line" }, "${plot}", { type: "LineString", coordinates: square }],
  [{ type: "image" }, "'a photo'", undefined],
])("as %j, the result of %s is %j", (field, expression, answer) => {
  expect(calculate(expression, field)).toEqual(answer);
});

test.each([
  [" ", "The expression is empty."],
  ["1 +", "Expected a value at the end."],
  ["1 == 1", 'Expected a value at character 4, not "=".'],
  ["1 AND 2", 'Expected an operator at character 3, not "AND".'],
  ["not(1", 'Expected ")" at the end.'],
  ["'abc", "The quote at character 1 is never closed."],
  ["$age", "The $ at character 1 must be written as ${key}."],
  ["//age", '"//" at character 1 is not supported.'],
  ["${age} | ${name}", '"|" at character 8 is not supported.'],
  ["${height}", "${height} is not a question of this form."],
  ["${name} = yes", "and text in quotes"],
  ["../height", 'There is no "height" in "data".'],
  ["../../age", "leads out of the form"],
  ["/age", "starts with /data/"],
  ["'a'/b", "before a /"],
  ["constructor(1)", "The function constructor() is not supported."],
  ["if(1, 2)", "if() takes 3 arguments, not 2."],
  ["count(1)", "count() needs a question or a repeat."],
  ["instance('__proto__')/root", 'The form has no list "__proto__".'],
  ["instance(${name})/root", "in quotes"],
  ["instance('crops')/root/item/colour", 'no column "colour"'],
  ["indexed-repeat(${who}, ${pets}, 1)", "each repeat around it"],
  ["jr:choice-name('a', '${name}')", "a question with options"],
  ["regex(${name}, '(')", "missing closing )"],
  ["regex(${name}, '(?=a)a')", "lookaheads"],
  ["today() - ${born}", "it cannot use today()"],
  ["now()", "it cannot use now()"],
  ["random()", "it cannot use random()"],
  ["uuid()", "it cannot use uuid()"],
  ["once(1)", "it cannot use once()"],
  ["1+".repeat(5001), "at most 10000 characters"],
  ["(".repeat(5000), "at most 100 levels"],
  ["-".repeat(5000), "at most 100 levels"],
])("a calculation is refused with a cause (%#)", (calculation, cause) => {
  const configuration = form({ key: "result", type: "text", calculation });
  expect(checkExpression(configuration, ["result"], calculation)).toContain(cause);
  expect(parseConfiguration(configuration).faults).toEqual([
    { path: `/fields/${fields.length}/calculation`, message: expect.stringContaining(cause) },
  ]);
});

test("the clock is for every rule but a calculation, and chance only for defaults", () => {
  const configuration = form({ key: "result", type: "text" });
  const check = (text, member) => checkExpression(configuration, ["result"], text, member);
  expect(check(". <= today()", "constraint")).toBeUndefined();
  expect(check("once(uuid())", "defaultExpression")).toBeUndefined();
  expect(check("random() < 0.5", "relevant")).toBe("Only a default can use random().");
});
