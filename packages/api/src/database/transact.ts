import { is } from "drizzle-orm";
import { PgTransaction } from "drizzle-orm/pg-core";
import type { Services } from "../services.ts";

/** Runs `work` in a transaction: the one that `ctx` is already in, or a new one. */
export function transact<Ctx extends Services, Result>(
  ctx: Ctx,
  work: (ctx: Ctx) => Promise<Result>,
): Promise<Result> {
  if (is(ctx.db, PgTransaction)) return work(ctx);
  return ctx.db.transaction((db) => work({ ...ctx, db }));
}

/** Runs several reads against one moment of the database. */
export function readConsistently<Ctx extends Pick<Services, "db">, Result>(
  ctx: Ctx,
  work: (ctx: Ctx) => Promise<Result>,
): Promise<Result> {
  return ctx.db.transaction((db) => work({ ...ctx, db }), {
    isolationLevel: "repeatable read",
    accessMode: "read only",
  });
}
