import { cases } from "@fieldcase/db";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { z } from "zod";
import { decodeCursor } from "../database/paging.ts";
import { storableText } from "../trpc/inputs.ts";
import type { ListInput } from "./list-schemas.ts";

/** One part of a sort key. `value` is how it stands in a cursor, and `toJson` how it gets there. */
type Part = { column: SQLWrapper; value: z.ZodType; toJson?: (column: SQL) => SQL };

const text = (column: SQLWrapper): Part => ({ column, value: storableText(300) });
const time = (column: SQLWrapper): Part => ({
  column,
  value: z.iso.datetime({ precision: 3 }).regex(/^[1-9]/),
  toJson: (at) => sql`to_char(${at} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
});
const id: Part = { column: cases.id, value: z.guid() };

// Each key is unique and has an index.
const keys = {
  updated: [time(cases.updatedAt), id],
  created: [time(cases.createdAt), id],
  name: [text(sql`${cases.sortName} collate "C"`), id],
  // Codes of one configuration differ only in their number, and the longer number is the larger.
  code: [
    text(cases.configuration),
    { column: sql`length(${cases.code})`, value: z.int32() },
    text(cases.code),
  ],
} satisfies Record<string, Part[]>;

export type CaseOrder = {
  /** Selects the key from `cases`, under the names that `by` and `position` use. */
  columns: SQL;
  by: SQL;
  /** The cases behind the cursor. */
  after: SQL | undefined;
  /** The key as a JSON list, for `labelled`. */
  position: SQL;
  /** What a cursor at that position holds. */
  labelled(position: unknown[]): unknown[];
};

export function caseOrder(input: Pick<ListInput, "sort" | "order" | "cursor">): CaseOrder {
  const { sort = "updated", cursor } = input;
  const order = input.order ?? (sort === "name" || sort === "code" ? "asc" : "desc");
  const parts: Part[] = keys[sort];
  const list = (item: (part: Part, name: SQL) => SQLWrapper) =>
    sql.join(
      parts.map((part, at) => item(part, sql.raw(`key${at}`))),
      sql`, `,
    );
  // A cursor names its order, as it would mean another place in any other.
  const label = `${sort} ${order}`;
  const schema = z.tuple([z.literal(label), ...parts.map(({ value }) => value)]);
  const values = cursor ? decodeCursor(cursor, schema).slice(1) : undefined;
  const beyond = order === "asc" ? sql`>` : sql`<`;
  return {
    columns: list(({ column }, name) => sql`${column} as ${name}`),
    by: list((_, name) => sql`${name} ${sql.raw(order)}`),
    after: values && sql`(${list(({ column }) => column)}) ${beyond} ${values}`,
    position: sql`json_build_array(${list(({ toJson }, name) => toJson?.(name) ?? name)})`,
    labelled: (position) => [label, ...position],
  };
}
