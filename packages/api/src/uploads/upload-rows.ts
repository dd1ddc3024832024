import { addSeconds } from "@fieldcase/core";
import { uploads } from "@fieldcase/db";
import { and, eq, gt, type SQL } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

export type Upload = typeof uploads.$inferSelect;

/** Seconds without new bytes. A phone may be out of reach for days. */
export const uploadLife = 7 * 86_400;

export function newExpiry({ clock }: Services): Date {
  return addSeconds(clock.now(), uploadLife);
}

/** To anybody but its creator, and once it has expired, an upload does not exist. */
export function isOwnUpload({ user, clock }: UserContext, id: string): SQL | undefined {
  return and(eq(uploads.id, id), eq(uploads.userId, user.id), gt(uploads.expiresAt, clock.now()));
}

export async function loadUpload(ctx: UserContext, id: string): Promise<Upload> {
  const [upload] = await ctx.db.select().from(uploads).where(isOwnUpload(ctx, id));
  if (!upload) throw uploadNotFound();
  return upload;
}

export function uploadNotFound(): Problem {
  return new Problem(
    "not_found",
    "You have no upload at this address, or it has expired. Start a new one.",
  );
}

export function offsetMismatch(cause: string): Problem {
  return new Problem(
    "upload_offset_mismatch",
    `${cause} Ask with HEAD, and go on from that offset.`,
  );
}
