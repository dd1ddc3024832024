// Runs as a process of its own, so that an endless loop or a full heap ends it and not the test.
import assert from "node:assert";
import * as core from "@fieldcase/core";
import { decodeForm } from "../../../src/configurations/form-file.ts";
import { Problem } from "../../../src/errors/problem.ts";
import { convertXlsform } from "../../../src/xlsform/convert.ts";
import { isWorkbook } from "../../../src/xlsform/read-xlsform.ts";
import { Refusal } from "../../../src/xlsform/refusal.ts";
import { orchard, orchards } from "./orchards.ts";

const now = new Date("2026-03-31T12:00:00Z");
const earlier = core.parseConfiguration({ ...orchards, edition: "earlier" }).configuration;

process.on("message", async ({ base64, answers }) => {
  try {
    const parsed = core.parseConfiguration(await formIn(Buffer.from(base64, "base64")));
    if (parsed.ok) use(parsed.configuration, core.parseExactJson(answers));
    process.send({ isAccepted: parsed.ok });
  } catch (error) {
    const isRefusal = error instanceof Problem || error instanceof Refusal;
    process.send({ fault: isRefusal ? undefined : (error.stack ?? String(error)) });
  }
});
process.send("ready");

/** Starting a thread for each workbook, as the server does, would take a hundred times as long. */
async function formIn(bytes) {
  if (!isWorkbook(bytes)) return (await decodeForm({ name: "form", bytes })).form;
  const { json = "null" } = await convertXlsform("form", bytes);
  return JSON.parse(json);
}

/** Whatever the server and the editor do with a form that was accepted. */
function use(form, given) {
  core.caseSchema(form);
  const answers = answersThatFit(form, given);
  const data = core.recalculate(form, answers);
  assert.deepEqual(core.validateData(form, data), [], "A calculation gave what cannot be saved.");
  core.submitFaults(form, data, now);
  core.irrelevantAnswers(form, data, now);
  core.caseName(form, data);
  core.findable(form.fields, data);
  core.initialAnswers(form, {}, "", now);
  show(form, data, core.evaluateForm(form, data, now), form.fields, "");

  if (core.checkEdition(earlier, form).faults.length > 0) return;
  const editions = [earlier, form];
  core.compareEditions(editions);
  const stored = (changes) => ({ edition: earlier.edition, data: { ...orchard, ...changes } });
  const upload = { edition: form.edition, data };
  core.mergeUpload({ editions, base: stored({}), current: stored({ n: 7 }), upload });
}

function answersThatFit(form, given) {
  const entries = Object.entries(core.isJsonObject(given) ? given : {}).filter(([key, value]) => {
    const alone = Object.fromEntries([[key, value]]);
    return !core.exceedsDepth(alone, 32) && core.validateData(form, alone).length === 0;
  });
  return Object.fromEntries(entries);
}

function show(form, data, state, fields, above) {
  for (const { key, type, label, fields: inner } of fields ?? []) {
    const path = core.childPointer(above, key);
    state.isRequired(path);
    state.faultAt(path);
    state.optionsAt(path);
    state.rowCountAt(path);
    for (const text of typeof label === "string" ? [label] : Object.values(label ?? {})) {
      state.fillLabel(path, text);
    }
    if (type === "repeat") core.initialAnswers(form, data, path, now);
    show(form, data, state, inner, type === "repeat" ? `${path}/0` : path);
  }
}
