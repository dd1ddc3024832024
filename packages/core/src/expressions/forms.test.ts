// biome-ignore-all lint/suspicious/noTemplateCurlyInString: XLSForm writes references so.
import { afterEach, describe, expect, test, vi } from "vitest";
import { parseConfiguration } from "../configurations/parse-configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import { evaluateForm } from "./evaluate-form.ts";
import { initialAnswers } from "./initial-answers.ts";
import { irrelevantAnswers } from "./irrelevant-answers.ts";
import { recalculate } from "./recalculate.ts";
import { hasLogic } from "./rules/logic.ts";
import { submitFaults } from "./submit-faults.ts";

const now = new Date("2026-03-31T11:00:00Z");
const parse = (...fields) => parseConfiguration({ code: "f", edition: "1", fields });
function form(...fields) {
  const { configuration, faults, ignored } = parse(...fields);
  expect(faults ?? ignored).toEqual([]);
  return configuration;
}
const number = (key, more) => ({ key, type: "integer", ...more });
const sum = (key, calculation, more) => number(key, { calculation, ...more });
const repeat = (key, fields, more) => ({ key, type: "repeat", fields, ...more });
const group = (key, fields, more) => ({ key, type: "group", fields, ...more });
const rows = (length, row) => Array.from({ length }, (_, at) => row(at));
const paths = (faults) => faults.map(({ path }) => path);

afterEach(() => vi.unstubAllEnvs());

describe("calculations", () => {
  test("a reference stays in its own row, and takes all rows from outside", () => {
    const plots = form(
      sum("total", "sum(${subtotal})"),
      repeat("trees", [
        number("tag"),
        sum("subtotal", "sum(${girth})"),
        sum("before", "${trees}[position() = position(current()/..) - 1]/tag"),
        repeat("stems", [number("girth"), sum("id", "/data/trees/tag * 10 + position(..)")]),
      ]),
    );
    const trees = [
      { tag: 1, stems: [{ girth: 5 }, { girth: 6 }] },
      { tag: 2, stems: [{ girth: 7 }] },
    ];
    expect(recalculate(plots, { trees })).toEqual({
      total: 18,
      trees: [
        {
          tag: 1,
          subtotal: 11,
          stems: [
            { girth: 5, id: 11 },
            { girth: 6, id: 12 },
          ],
        },
        { tag: 2, subtotal: 7, before: 1, stems: [{ girth: 7, id: 21 }] },
      ],
    });
  });

  test("of two fields with one key the nearer is meant, and a tie is a fault", () => {
    const [left, right] = [
      group("left", [number("n"), sum("copy", "${n}")]),
      group("right", [number("n")]),
    ];
    const data = { left: { n: 1 }, right: { n: 2 } };
    expect(recalculate(form(left, right), data).left.copy).toBe(1);
    expect(parse(left, right, sum("which", "${n}")).faults[0].message).toBe(
      "${n} could be /data/left/n or /data/right/n. Use a path.",
    );
  });

  test("a stale result goes, with the group that only held it", () => {
    const twice = form(number("n"), group("results", [sum("__proto__", "${n} * 2")]));
    const data = recalculate(twice, { n: 2 });
    expect(JSON.stringify(data)).toBe('{"n":2,"results":{"__proto__":4}}');
    expect(recalculate(twice, { ...data, n: null })).toEqual({ n: null });
  });

  test("an irrelevant answer is kept and flagged, and counts as empty", () => {
    const wages = form(
      number("age"),
      group("work", [number("wage"), sum("flag", "1")], { relevant: "${age} >= 18" }),
      sum("income", "coalesce(${wage}, 0)"),
    );
    const data = recalculate(wages, { age: 7, work: { wage: 9, flag: 1 } });
    expect(data).toEqual({ age: 7, work: { wage: 9 }, income: 0 });
    expect(irrelevantAnswers(wages, data, now)).toEqual(["/work/wage"]);
    expect(irrelevantAnswers(wages, { ...data, age: 18 }, now)).toEqual([]);
  });

  test("to a calculation, a relevance that reads the clock holds", () => {
    const offer = form(
      number("bonus", { relevant: "today() < '2020-01-01'" }),
      sum("pay", "${bonus} + 1"),
    );
    const state = evaluateForm(offer, { bonus: 5 }, now);
    expect(recalculate(offer, { bonus: 5 }).pay).toBe(6);
    expect(state.fillLabel("", "[${bonus}] ${pay}")).toBe("[] 6");
    expect(irrelevantAnswers(offer, { bonus: 5 }, now)).toEqual(["/bonus"]);
  });

  test("a result that the question does not take is left out, and stops a submit", () => {
    expect(submitFaults(form(sum("n", "6", { max: 5 })), {}, now)).toEqual([
      { path: "/n", message: 'This works out to "6", which the question does not take.' },
    ]);
  });
});

describe("a configuration", () => {
  test.each([
    [[sum("a", ". + 1")], "/fields/0/calculation", "its own result."],
    [[sum("a", "${b}"), sum("b", "${a}")], "/fields/1/calculation", "by way of ${a}."],
    [[sum("a", "${b}"), number("b", { relevant: "${a} > 1" })], "/fields/1/relevant", "${a}"],
    [[group("g", [number("a")], { relevant: "${a} = 1" })], "/fields/0/relevant", "own result"],
    [[repeat("r", [], { relevant: "count(${r}) < 3" })], "/fields/0/relevant", "own result"],
    [
      [group("g", [number("a", { constraint: ". >" })])],
      "/fields/0/fields/0/constraint",
      "a value",
    ],
    [[number("a", { default: "one" })], "/fields/0/default", "whole number"],
    [[number("a", { relevant: true })], "/fields/0/relevant", "as text"],
    [[number("a", { step: 0 })], "/fields/0/step", "above 0"],
    [[{ key: "a", type: "note", calculation: "1" }], "/fields/0/calculation", "no answer"],
  ])("with %j has a fault at %s", (fields, path, cause) => {
    expect(parse(...fields).faults).toEqual([{ path, message: expect.stringContaining(cause) }]);
  });

  test.each([
    [{ required: true }, false],
    [{ default: 0 }, true],
    [{ hint: { en: "Of ${n}" } }, true],
    [{ requiredIf: "true()" }, true],
  ])("with %j has logic: %s", (more, expected) => {
    expect(hasLogic(form(group("g", [number("n", more)])))).toBe(expected);
  });

  test("takes no answer to a note, and only the shape that it asks for", () => {
    const walk = form(
      { key: "hello", type: "note", required: true },
      { key: "route", type: "geometry", shape: "line" },
    );
    const line = {
      type: "LineString",
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    };
    expect(validateData(walk, { route: { type: "Feature", geometry: line } })).toEqual([]);
    const wrong = { hello: "Hi", route: { ...line, type: "MultiPoint" } };
    expect(paths(validateData(walk, wrong))).toEqual(["/hello", "/route"]);
    expect(submitFaults(walk, {}, now)).toEqual([]);
  });
});

describe("a form being filled in", () => {
  const town = (value, region) => ({ value, label: { en: `${value}!` }, attributes: { region } });
  const survey = form(
    { key: "region", type: "text" },
    {
      key: "towns",
      type: "choices",
      options: [town("a", "north"), town("b", "south"), town("c", "north")],
      choiceFilter: "region = ${region}",
    },
    number("size"),
    repeat(
      "people",
      [
        number("age", { required: true, constraint: ". < 120", constraintMessage: "Not ${age}." }),
        number("wage", { requiredIf: "${age} >= 18", requiredMessage: "Adults earn." }),
        number("kin", { relevant: "position(..) > 1", required: true }),
      ],
      { relevant: "${size} > 0", rowCount: "${size}", maxRows: 20 },
    ),
  );
  const data = { region: "north", towns: ["a", "b"], size: 2, people: [{ age: 130 }, {}] };

  test("shows what the answers so far call for", () => {
    const state = evaluateForm(survey, data, now);
    expect(state.optionsAt("/towns").map(({ value }) => value)).toEqual(["a", "c"]);
    expect([0, 1, 5].map((at) => state.isRelevant(`/people/${at}/kin`))).toEqual([
      false,
      true,
      true,
    ]);
    expect([0, 1].map((at) => state.isRequired(`/people/${at}/wage`))).toEqual([true, false]);
    expect(state.isRequired("/people/0/kin")).toBe(false);
    expect(state.fillLabel("/people/0/wage", "${age} in ${towns}, ${nobody}")).toBe(
      "130 in a!, b!, ${nobody}",
    );
  });

  test.each([
    [null, false, 0],
    [-1, false, 0],
    [3, true, 3],
    [1e9, true, 20],
  ])("with a size of %s, asks for people: %s, in %i rows", (size, isRelevant, count) => {
    const state = evaluateForm(survey, { size }, now);
    expect([state.isRelevant("/people"), state.rowCountAt("/people")]).toEqual([isRelevant, count]);
  });

  test("is held to its rules on submit, where they are relevant", () => {
    expect(submitFaults(survey, data, now)).toEqual([
      { path: "/towns", message: 'The other answers rule out "b!".' },
      { path: "/people/0/age", message: "Not 130." },
      { path: "/people/0/wage", message: "Adults earn." },
      { path: "/people/1/age", message: "An answer is required." },
      { path: "/people/1/kin", message: "An answer is required." },
    ]);
    expect(submitFaults(survey, { ...data, towns: ["c"], size: 0 }, now)).toEqual([]);
  });

  test.each([
    [". <= today()", "2026-04-01", true],
    [". <= now()", "2026-04-01", true],
    [". <= today()", "2026-04-02", false],
    [". = today()", "2026-03-30", true],
    [". = today()", "2026-03-31", true],
    [". >= today()", "2026-03-29", false],
  ])("at 11:00 UTC on 31 March, %s takes %s: %s", (constraint, day, passes) => {
    const visit = form({ key: "day", type: "date", constraint });
    expect(paths(submitFaults(visit, { day }, now))).toEqual(passes ? [] : ["/day"]);
  });

  test("starts with defaults and stamps, by the local clock", () => {
    vi.stubEnv("TZ", "Pacific/Kiritimati");
    const visit = form(
      { key: "start", type: "datetime", stamp: "start" },
      { key: "end", type: "datetime", stamp: "end" },
      { key: "id", type: "text", defaultExpression: "uuid()" },
      group("plan", [
        number("days", { default: 3 }),
        { key: "due", type: "date", defaultExpression: "today() + ${days}" },
      ]),
      repeat("stops", [
        number("stop", { defaultExpression: "position(..)" }),
        number("code", { defaultExpression: "${stop} * 10 + ${days}" }),
      ]),
    );
    const fresh = initialAnswers(visit, {}, "", now);
    expect(fresh).toEqual({
      start: "2026-04-01T01:00:00+14:00",
      id: expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
      plan: { days: 3, due: "2026-04-04" },
    });
    for (const path of ["/stops", "/stops/1"]) {
      const row = initialAnswers(visit, { ...fresh, stops: [{ stop: 7 }] }, path, now);
      expect(row).toEqual({ stop: 2, code: 23 });
    }
  });
});

describe("bounds", () => {
  const many = { rows: rows(5000, (n) => ({ n })) };
  const tooMuch = expect.stringContaining("too much work");

  test("5,000 rows can each read a total, a count, a neighbour and a long list", () => {
    const { configuration } = parseConfiguration({
      code: "f",
      edition: "1",
      lists: { prices: rows(5000, (value) => ({ value, attributes: { price: `${2 * value}` } })) },
      fields: [
        repeat("rows", [
          number("n"),
          sum("mean", "${total} div count(${rows})"),
          sum("last", "indexed-repeat(${n}, ${rows}, position(..) - 1)"),
          sum("price", "instance('prices')/root/item[name = ${n}]/price"),
        ]),
        sum("total", "sum(${price})"),
      ],
    });
    const row = { n: 4999, mean: 4999, last: 4998, price: 9998 };
    expect(recalculate(configuration, many).rows.at(-1)).toEqual(row);
    expect(submitFaults(configuration, many, now)).toEqual([]);
  });

  test("nested predicates over 5,000 rows fail alone, with one fault", () => {
    const heavy = "count(${rows}[count(${rows}[count(${rows}[n > 1]) > 1]) > 1])";
    const ranks = form(
      repeat("rows", [number("n"), sum("rank", heavy)]),
      sum("total", "sum(${n})"),
    );
    expect(recalculate(ranks, many)).toEqual({ ...many, total: 12_497_500 });
    expect(submitFaults(ranks, many, now)).toEqual([{ path: "/rows/0/rank", message: tooMuch }]);
  });

  test("a relevance that runs out of steps hides nothing", () => {
    const relevant = "count(${rows}[count(${rows}[n > 1]) > 1]) = 0";
    const heavy = form(repeat("rows", [number("n")]), number("last", { relevant }));
    expect(evaluateForm(heavy, many, now).isRelevant("/last")).toBe(true);
  });

  test("text that doubles again and again leaves the calculations empty and the rest alone", () => {
    const text = (at) => ({
      key: `t${at + 1}`,
      type: "text",
      calculation: `concat(\${t${at}}, \${t${at}})`,
    });
    const doubling = form({ key: "t0", type: "text" }, ...rows(60, text));
    expect(recalculate(doubling, { t0: "ab", t1: "stale" })).toEqual({ t0: "ab" });
    expect(submitFaults(doubling, { t0: "ab" }, now)).toEqual([{ path: "", message: tooMuch }]);
  });

  test("a chain of 3,000 calculations, last first, does not overflow the stack", () => {
    const chain = form(...rows(3000, (at) => sum(`n${at}`, `\${n${at + 1}} + 1`)), number("n3000"));
    expect(recalculate(chain, { n3000: 0 }).n0).toBe(3000);
  });

  test("nor do expressions that are each nested to the limit", () => {
    const deep = (at) =>
      `${"0 or 1 and 1 = 1 < 1 + 1 * abs(".repeat(100)}\${n${at + 1}}${")".repeat(100)}`;
    const chain = form(...rows(10, (at) => sum(`n${at}`, deep(at))), number("n10"));
    expect(recalculate(chain, { n10: 1 }).n0).toBe(1);
  });

  test("a pattern that would backtrack for years gives its answer", () => {
    const phone = form({ key: "t", type: "text", constraint: "regex(., '^(a+)+$')" });
    expect(submitFaults(phone, { t: `${"a".repeat(10_000)}!` }, now)).toEqual([
      { path: "/t", message: "This answer is not allowed." },
    ]);
  });
});
