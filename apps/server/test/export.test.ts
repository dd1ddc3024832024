import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Site } from "./program.ts";

test("the export command writes the file that --out names, or says why it cannot", async () => {
  const site = new Site();
  await site.serve(["--port", "0", "--demo"]);
  const at = (name: string) => join(site.folder, name);
  const run = (code: string, format: string, out: string, ...more: string[]) =>
    site.run(["export", code, "--format", format, "--out", at(out), ...more]);

  const result = JSON.parse(
    (await run("trees", "jsonl", "all.jsonl", "--active", "--json")).stdout,
  );
  const bytes = await readFile(at("all.jsonl"));
  const cases = String(bytes)
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(result).toEqual({
    file: at("all.jsonl"),
    format: "jsonl",
    cases: cases.length,
    bytes: bytes.length,
  });
  expect(new Set(cases.map(({ status }) => status))).toEqual(new Set(["active"]));

  const withPhotos = await run("trees", "csv", "all.zip", "--photos");
  expect(withPhotos.stdout).toMatch(/^Exported \d+ cases and [1-9]\d* photos? to /);
  expect(await readFile(at("all.zip"), "latin1")).toMatch(/^PK.*photos\/trees_.*trees\.csv/s);

  await writeFile(at("older.csv"), "last week");
  for (const [format, out, message] of [
    [
      "csv",
      "older.csv",
      `has repeats, so its CSV is a zip of linked tables. Use --out ${at("older.zip")}`,
    ],
    ["xlsx", "older.csv", "--format xlsx does not give a .csv file."],
    ["xlsx", "nowhere/all.xlsx", "its folder does not exist"],
    ["xlsx", "field data", "must name a regular file"],
  ]) {
    expect(await run("trees", format, out)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  }
  expect(await readFile(at("older.csv"), "utf8")).toBe("last week");
  expect((await readdir(site.folder)).sort()).toEqual([
    "all.jsonl",
    "all.zip",
    "field data",
    "older.csv",
  ]);
});
