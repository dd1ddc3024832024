import { limits } from "@fieldcase/core";
import { asc, type Column, desc, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { Problem } from "../errors/problem.ts";

export const pageInput = z.object({
  cursor: z.string().max(20_000).optional().describe("From the previous page's answer."),
  limit: z.int().min(1).max(limits.pageItems).default(100),
});
export type PageInput = z.infer<typeof pageInput>;

export function encodeCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString("base64url");
}

export function decodeCursor<Position>(cursor: string, schema: z.ZodType<Position>): Position {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw new Problem(
      "invalid_request",
      "This cursor is not one that this call gave out. Send it back unchanged, or leave it out.",
    );
  }
}

const timePosition = z.tuple([z.iso.datetime({ precision: 3 }).regex(/^[1-9]/), z.guid()]);

type Page<Row> = { rows: Row[]; cursor: string | null };

/** Takes rows fetched with a limit of one more, since the extra row tells that a page follows. */
export function cutPage<Row>(
  rows: Row[],
  limit: number,
  position: (row: Row) => unknown,
): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), cursor: last ? encodeCursor(position(last)) : null };
}

type Pager = {
  where: SQL | undefined;
  orderBy: SQL[];
  /** One more than the page holds, to learn whether another follows. */
  limit: number;
  cut<Row>(rows: Row[], position: (row: Row) => [Date, string]): Page<Row>;
};

/** Pages by position rather than offset, so that a late page is as quick as the first. */
export function newestFirst(time: Column, id: Column, input: PageInput): Pager {
  return byTime(time, id, input, { beyond: sql`<`, order: desc });
}

export function oldestFirst(time: Column, id: Column, input: PageInput): Pager {
  return byTime(time, id, input, { beyond: sql`>`, order: asc });
}

type Direction = { beyond: SQL; order: typeof asc };

function byTime(time: Column, id: Column, input: PageInput, { beyond, order }: Direction): Pager {
  const { cursor, limit } = input;
  const after = cursor ? decodeCursor(cursor, timePosition) : undefined;
  return {
    where: after && sql`(${time}, ${id}) ${beyond} (${after[0]}::timestamptz, ${after[1]}::uuid)`,
    orderBy: [order(time), order(id)],
    limit: limit + 1,
    cut: (rows, position) => cutPage(rows, limit, position),
  };
}
