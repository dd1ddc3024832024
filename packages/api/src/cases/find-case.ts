import { cases } from "@fieldcase/db";
import { type Column, eq, sql } from "drizzle-orm";
import type { Context, UserContext } from "../callers/caller.ts";
import { prepared } from "../database/prepared.ts";
import { uuidInput } from "../trpc/inputs.ts";
import type { CaseAddress } from "./schemas.ts";
import { type CaseRow, findCaseByCode, findCaseInBatch, findCases } from "./select-cases.ts";

// An address names a configuration, and a case by its id or its code.

function isId({ id }: CaseAddress): boolean {
  return uuidInput.safeParse(id).success;
}

function at({ configuration }: CaseAddress, row: CaseRow | undefined): CaseRow | undefined {
  return row?.configuration === configuration ? row : undefined;
}

/** Whatever the caller's rights in it. */
export async function findCase(ctx: Context, address: CaseAddress): Promise<CaseRow | undefined> {
  if (isId(address)) return at(address, (await findCases(ctx, [address.id], "whole"))[0]);
  return at(address, await findCaseByCode(ctx, address.id));
}

/** For an upload that holds no lock. It may miss a case that another upload has just asked for. */
export async function findCaseToEdit(
  ctx: UserContext,
  address: CaseAddress,
): Promise<CaseRow | undefined> {
  if (!isId(address)) return findCase(ctx, address);
  const wanted = { id: address.id.toLowerCase(), userId: ctx.user.id };
  return at(address, await findCaseInBatch(ctx, wanted));
}

function lockBy(name: Column) {
  const where = eq(name, sql.placeholder("id"));
  return prepared((db) =>
    db.select({ id: cases.id }).from(cases).where(where).for("no key update"),
  );
}

const [lockById, lockByCode] = [lockBy(cases.id), lockBy(cases.code)];

/** Writers of one case queue here, so each decides on what the one before it committed. */
export async function findCaseForWrite(
  tx: Context,
  address: CaseAddress,
): Promise<CaseRow | undefined> {
  // A statement of its own: one that had waited for the lock would join rows from before the wait.
  const locked = await (isId(address) ? lockById : lockByCode)(tx.db, address);
  return locked.length > 0 ? findCase(tx, address) : undefined;
}
