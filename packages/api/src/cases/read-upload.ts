import { applyMergePatch, dataForEdition, isJsonObject, type UploadFacts } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { editionOf } from "../configurations/questionnaire.ts";
import { Problem } from "../errors/problem.ts";
import type { CaseRow } from "./case-rows.ts";
import { type EditFacts, loadEditFacts } from "./edit-facts.ts";
import { newImages } from "./new-images.ts";
import type { LockView, UploadInput } from "./schemas.ts";

/** An upload as the whole case that the device holds, beside its base and the server's state. */
export type Edit = {
  baseRevision: number;
  facts: EditFacts & Pick<UploadFacts<LockView>, "upload">;
  newImages: string[];
};

export async function readUpload(ctx: Context, row: CaseRow, input: UploadInput): Promise<Edit> {
  const { baseRevision, patch = null } = input;
  if (baseRevision === undefined || baseRevision === null) {
    throw new Problem(
      "base_revision_required",
      "Send `baseRevision`: the `revision` of the case as it was when this edit began.",
    );
  }
  const facts = await loadEditFacts(ctx, row, baseRevision);
  const { questionnaire, editions, base, current } = facts;
  // A patch on an unknown base has only the server's data to stand on.
  const ground = base ?? current;
  const edition = editionOf(questionnaire, input.edition ?? ground.edition);
  // What is no object goes on as it is, to be refused as invalid in its turn.
  const data = isJsonObject(patch)
    ? applyMergePatch(dataForEdition(editions, ground, edition.edition), patch)
    : ((input.data ?? patch) as typeof ground.data);
  return {
    baseRevision,
    facts: { ...facts, upload: { edition, data } },
    newImages: newImages(questionnaire, { edition: edition.edition, data }, [base, current]),
  };
}
