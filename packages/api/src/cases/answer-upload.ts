import { type JsonObject, jsonEqual } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { jsonText } from "../rest/json-text.ts";
import { summarize, viewWithData } from "./case-rows.ts";
import type { Edit } from "./read-upload.ts";
import type { WriteOutput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

/** The answers go back only where they differ from the device's. `text` is their JSON, if at hand. */
export function answerToUpload(
  ctx: Context,
  row: CaseRow,
  { base, upload }: Edit["facts"],
  outcome: WriteOutput["outcome"],
  text?: string,
): WriteOutput {
  // Of a device that patched an unknown base, the server cannot tell what it holds.
  if (base && row.edition === upload.edition.edition && jsonEqual(row.data, upload.data)) {
    return { outcome, case: summarize(ctx, row) };
  }
  const data = text ? jsonText<JsonObject>(text) : row.data;
  return { outcome, case: { ...viewWithData(ctx, row), data } };
}
