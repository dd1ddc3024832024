import { parseConfiguration } from "@fieldcase/core";
import { expect } from "vitest";
import { convertXlsform } from "../../src/xlsform/convert.ts";
import { workbook } from "../harness/workbook.ts";

const told = (remarks) => remarks.map(({ sheet, row, message }) => `${sheet} ${row}: ${message}`);

/** Converts without a worker, and checks that core takes the result as it is. */
export async function converted(sheets, name = "form.xlsx") {
  const result = await convertXlsform(name, Buffer.isBuffer(sheets) ? sheets : workbook(sheets));
  if (result.kind === "broken") return { errors: told(result.errors) };
  const form = JSON.parse(result.json);
  expect(parseConfiguration(form)).toEqual({ ok: true, configuration: form, ignored: [] });
  return { form, fields: form.fields, warnings: told(result.warnings) };
}

export const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

export const choices = `
  list_name | name | label
  yes_no    | yes  | Yes
  yes_no    | no   | No`;

export const options = [
  { value: "yes", label: "Yes" },
  { value: "no", label: "No" },
];
