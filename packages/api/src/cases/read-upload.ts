import {
  applyMergePatch,
  dataForEdition,
  isJsonObject,
  sharingWith,
  type UploadFacts,
} from "@fieldcase/core";
import type { UserContext } from "../callers/caller.ts";
import { editionOf } from "../configurations/questionnaire.ts";
import { Problem } from "../errors/problem.ts";
import { findHeldEdit, type HeldEdit } from "../held-edits/held-edit-rows.ts";
import { type EditFacts, following, loadEditFacts } from "./edit-facts.ts";
import { newImages } from "./new-images.ts";
import type { LockView, UploadInput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

/** An upload as the whole case that the device holds, beside its base and the server's state. */
export type Edit = {
  baseRevision: number;
  facts: EditFacts & Pick<UploadFacts<LockView>, "upload">;
  newImages: string[];
  /** The open held edit that it replaces. */
  replacesId?: string;
  /** The applied held edit that it builds on. */
  followsId?: string;
  /** The open held edit that an earlier attempt with the same key became. */
  heldAs?: string;
};

export async function readUpload(
  ctx: UserContext,
  row: CaseRow,
  input: UploadInput,
): Promise<Edit> {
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
  const whole = (input.data ?? patch) as typeof ground.data;
  const data = isJsonObject(patch)
    ? applyMergePatch(dataForEdition(editions, ground, edition.edition), patch)
    : isJsonObject(whole)
      ? sharingWith(ground.data, whole)
      : whole;

  const replaced = await findReplaced(ctx, row, input.replaces);
  const followsId = replaced?.baseRevision === baseRevision ? lastApplied(replaced) : undefined;
  return {
    baseRevision,
    facts: { ...(await following(ctx, row, facts, followsId)), upload: { edition, data } },
    newImages: newImages(questionnaire, { edition: edition.edition, data }, [base, current], {
      byOwner: row.ownerId === ctx.user.id,
    }),
    replacesId: replaced?.status === "open" ? replaced.id : undefined,
    followsId,
  };
}

/** One that is unknown, as after a restore, must not keep the new upload out. */
async function findReplaced(
  ctx: UserContext,
  row: CaseRow,
  id: string | null | undefined,
): Promise<HeldEdit | undefined> {
  const held = id ? await findHeldEdit(ctx, row.id, id) : undefined;
  if (held && held.authorId !== ctx.user.id) {
    throw new Problem("forbidden", "`replaces` can only name a held edit of your own.");
  }
  return held;
}

function lastApplied(held: HeldEdit): string | undefined {
  const wasApplied = held.status === "resolved" || held.status === "applied";
  return wasApplied ? held.id : (held.followsId ?? undefined);
}
