import { readdirSync } from "node:fs";
import * as xlsx from "@e965/xlsx";
import { expressionMembers } from "@fieldcase/core";
import { expect, test } from "vitest";
import { startServer } from "../harness/index.ts";
import { readShared, sharedData } from "../harness/shared-data.ts";

/** The survey's rows as the library gives them, with nothing of the importer. */
function surveyRows(bytes) {
  const { Sheets, SheetNames } = xlsx.read(bytes);
  const sheet = Sheets[SheetNames.find((name) => name.toLowerCase() === "survey")];
  return xlsx.utils
    .sheet_to_json(sheet, { range: "A1:Z1000", raw: false })
    .map((row) => ({
      number: row.__rowNum__ + 1,
      ...Object.fromEntries(
        Object.entries(row).map(([header, text]) => [header.toLowerCase(), text.trim()]),
      ),
    }))
    .filter(({ type }) => !/^end[ _](group|repeat)$/.test(type));
}

const flatten = (fields) => fields.flatMap((field) => [field, ...flatten(field.fields ?? [])]);

test.each(readdirSync(new URL("xlsform/", sharedData)))(
  "each row of %s is a question or has a warning, and no expression is lost",
  async (name) => {
    const bytes = readShared(`xlsform/${name}`);
    const admin = await (await startServer()).browser("admin");
    const { data } = await admin.mutate("configurations.importFile", {
      name,
      base64: bytes.toString("base64"),
    });
    const fields = new Map(flatten(data.configuration.fields).map((field) => [field.key, field]));
    const warningsOf = ({ number }) =>
      data.remarks
        .filter(({ sheet, row }) => /survey/i.test(sheet) && row === number)
        .map(({ message }) => message)
        .join();

    const rows = surveyRows(bytes);
    expect(rows.length).toBeGreaterThan(0);
    const leftOut = rows.filter((row) => !fields.has(row.name));
    for (const row of leftOut) {
      expect(row.type).toMatch(/deviceid|phonenumber|audio|video|osm/);
      expect(warningsOf(row)).toContain("left out");
    }
    const others = rows.filter(({ type }) => type.endsWith("or_other"));
    expect(fields.size).toBe(rows.length - leftOut.length + others.length);

    // These filters cannot be kept: one kind has no list, and the other lacks its quotes.
    const isUnfiltered = (row) =>
      row.type.includes("from_file") || row.choice_filter === "pastel=yes";
    for (const row of rows.filter(isUnfiltered)) expect(warningsOf(row)).toMatch(/choices/);
    for (const row of rows.filter((row) => !isUnfiltered(row))) {
      const columns = ["relevant", "constraint", "calculation", "choice_filter", "repeat_count"];
      const written =
        columns.filter((column) => row[column]).length + Number(/\$\{/.test(row.required));
      const kept = expressionMembers.filter((member) => fields.get(row.name)?.[member]).length;
      expect(kept, `row ${row.number}: ${warningsOf(row)}`).toBeGreaterThanOrEqual(written);
    }
  },
);
