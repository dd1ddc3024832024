import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseExactJson } from "../json/exact-numbers.ts";
import { caseName } from "./case-name.ts";
import { parseConfiguration } from "./parse-configuration.ts";
import { validateData } from "./validate-data.ts";

const folder = new URL("../../../../../shared/data/", import.meta.url);
const read = (path: string): string => readFileSync(new URL(path, folder), "utf8");

test.each(["wocat/technologies", "wocat/approaches", "merge/wells"])(
  "the %s form parses to itself, without warnings",
  (name) => {
    const configuration = JSON.parse(read(`${name}.configuration.json`));
    expect(parseConfiguration(configuration)).toEqual({ ok: true, configuration, ignored: [] });
  },
);

test("the published WOCAT case is valid and has a name", () => {
  const technologies = JSON.parse(read("wocat/technologies.configuration.json"));
  const text = read("wocat/contour-trench-bund.case.json");
  expect(validateData(technologies, parseExactJson(text))).toEqual([]);
  const data = JSON.parse(text);
  expect(caseName(technologies, data)).toBe(data.qg_name.name.en);
});

test.each(readdirSync(new URL("json/", folder)))("%s is accepted as it is", (file) => {
  const text = `{"value":${read(`json/${file}`)}}`;
  const data = parseExactJson(text);
  expect(validateData({ code: "any", edition: "1", title: "Any" }, data)).toEqual([]);
  expect(data).toEqual(JSON.parse(text));
});
