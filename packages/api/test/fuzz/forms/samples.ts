import { expressionMembers } from "@fieldcase/core";
import { mutateBytes } from "../mutation/bytes.ts";
import { mutateValue, repeatedly } from "../mutation/values.ts";
import { anyExpression } from "./grammar.ts";
import { nextOrchards, orchard, orchards } from "./orchards.ts";
import { withMutatedCells, withMutatedXlsBytes, withMutatedXlsxBytes } from "./workbooks.ts";

const types = [
  ...["text", "text", "text", "integer", "decimal", "boolean", "date", "time", "datetime"],
  ...["choice", "choices", "geopoint", "geometry", "image"],
];

function withExpression(random) {
  const member = random.chance(0.5) ? "calculation" : random.pick(expressionMembers);
  const type = { rowCount: "repeat", choiceFilter: "choice" }[member] ?? random.pick(types);
  const added = {
    key: "tried",
    type,
    ...(type.startsWith("choice") && { options: orchards.lists.kinds }),
    ...(type === "repeat" && { fields: [] }),
    [member]: anyExpression(random),
  };
  const inRows = (field) =>
    field.key === "rows" ? { ...field, fields: [...field.fields, added] } : field;
  const fields = random.chance(0.5) ? [...orchards.fields, added] : orchards.fields.map(inRows);
  return Buffer.from(JSON.stringify({ ...orchards, fields }));
}

function withMutatedJson(random) {
  const form = random.pick([orchards, nextOrchards]);
  if (random.chance(0.9)) return Buffer.from(JSON.stringify(repeatedly(random, form, mutateValue)));
  const bytes = Buffer.from(`\ufeff${JSON.stringify(form)}`, random.pick(["utf8", "utf16le"]));
  return mutateBytes(random, bytes);
}

/** How each kind of form file is made, and how many of them a run of the default length tries. */
export const kinds = [
  { target: "expressions", rounds: 2_500, make: withExpression },
  { target: "JSON forms", rounds: 1_500, make: withMutatedJson },
  { target: "workbook cells", rounds: 200, make: withMutatedCells, isWorkbook: true },
  { target: "xlsx bytes", rounds: 300, make: withMutatedXlsxBytes, isWorkbook: true },
  { target: "xls bytes", rounds: 300, make: withMutatedXlsBytes, isWorkbook: true },
];

/** Answers to try a form on, as JSON. */
export function anyAnswers(random) {
  return JSON.stringify(random.chance(0.4) ? orchard : repeatedly(random, orchard, mutateValue));
}
