import type { Context } from "../callers/caller.ts";
import { findQuestionnaire } from "../configurations/questionnaire.ts";

/** A wrong user token is an error even where none was needed, so that the device learns of it. */
export async function isPublicRead(
  ctx: Context,
  configuration: string | undefined,
): Promise<boolean> {
  if (ctx.caller.refusal || configuration === undefined) return false;
  return (await findQuestionnaire(ctx, configuration))?.policies.visibility === "public";
}
