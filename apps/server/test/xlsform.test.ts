import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbook } from "@fieldcase/api/testing/workbook";
import { expect, test } from "vitest";
import { Site } from "./program.ts";

test("a spreadsheet is imported whatever its file is called, and its faults are listed by row", async () => {
  const site = new Site();
  const importForm = (survey: string, ...flags: string[]) => {
    const file = join(site.folder, "Village wells.json");
    writeFileSync(file, workbook({ survey }, { bookType: "xls" }));
    return site.run(["configuration", "import", file, ...flags]);
  };

  const broken = await importForm("type | name \n begin group | site \n select_one pumps | pump");
  expect(broken.code).toBe(1);
  expect(broken.stderr.trimEnd().split("\n").slice(1)).toEqual([
    expect.stringMatching(/^ {2}Sheet “survey”, row 2, column “type”: This group never ends/),
    expect.stringMatching(/^ {2}Sheet “survey”, row 3, column “type”: .*no list “pumps”/),
  ]);

  const { stdout } = await importForm("type | name \n integer | depth \n audio | echo", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    configuration: { code: "Village_wells", fields: [{ key: "depth", type: "integer" }] },
    warnings: [expect.stringMatching(/^Sheet “survey”, row 3, column “type”: .*“audio”/)],
  });
});
