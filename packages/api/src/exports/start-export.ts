import { audit } from "../audit/audit.ts";
import { type Context, requireUser } from "../callers/caller.ts";
import { caseFilter } from "../cases/case-filter.ts";
import { Spool } from "../storage/spool.ts";
import { type Plan, planExport } from "./plan-export.ts";
import { takeRoster } from "./roster.ts";
import type { ExportInput } from "./schemas.ts";
import { countExport } from "./under-way.ts";
import { type Progress, writeExport } from "./write-export.ts";
import type { Bytes } from "./zip.ts";

export type Export = AsyncDisposable & {
  plan: Plan;
  cases: number;
  progress: Progress;
  bytes: Bytes;
};

/** Fixes what the export holds, and records it. Whatever can be refused is refused here. */
export async function startExport(
  ctx: Context,
  input: ExportInput,
  signal: AbortSignal,
): Promise<Export> {
  const user = requireUser(ctx.caller);
  await using held = new AsyncDisposableStack();
  held.use(countExport(ctx, user.id));
  const filter = await caseFilter({ ...ctx, user }, input);
  const spool = held.use(await Spool.open());
  const roster = await takeRoster(
    ctx,
    { filter, isActive: input.version === "active" },
    spool,
    signal,
  );
  // After the roster, so that it knows the edition of every case there.
  const plan = await planExport(ctx, input);

  const { area, q, zip: _, ...asked } = input;
  const place = area && [area.west, area.south, area.east, area.north].join(",");
  await audit(ctx, "configuration.exported", {
    detail: { ...asked, search: q, area: place, cases: roster.count },
  });

  const progress = { surveyed: 0, read: 0, photos: 0, missingPhotos: 0 };
  const bytes = writeExport(ctx, { input, plan, roster, spool, progress, signal });
  const kept = held.move();
  return {
    plan,
    cases: roster.count,
    progress,
    bytes,
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
