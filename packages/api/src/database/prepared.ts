import type { Database } from "@fieldcase/db";
import { type Column, fillPlaceholders, type Query, type SQL, sql } from "drizzle-orm";
import { rowReader } from "./row-reader.ts";

// Building a query costs Drizzle more than running it, and planning it costs PostgreSQL more. So a
// hot one is built once. Drizzle's own `prepare` would tie it to one pool, outside any transaction.

/** Takes a value for each `sql.placeholder`, as the driver wants it: times and JSON as text. */
export type Prepared<Row> = (db: Database, values?: Record<string, unknown>) => Promise<Row[]>;

export type RowOf<Statement> = Statement extends Prepared<infer Row> ? Row : never;

type Select<Row> = { toSQL(): Query; _: { selectedFields: object; result: Row[] } };

export function prepared<Row>(build: (db: Database) => Select<Row>): Prepared<Row> {
  return buildOnce((db) => {
    const select = build(db);
    const read = rowReader(select._.selectedFields);
    return { query: select.toSQL(), readRows: (rows) => rows.map(read) as Row[] };
  });
}

/** For SQL that Drizzle's builder cannot say. Each row is a list of values. */
export function preparedSql(statement: SQL): Prepared<unknown[]> {
  return buildOnce((db) => ({ query: db.execute(statement).getQuery(), readRows: (rows) => rows }));
}

/** Each value is the bytes of its text, for what is passed on unread. */
export function preparedBytes(statement: SQL): Prepared<Buffer[]> {
  let query: Query | undefined;
  return (db, values = {}) => {
    query ??= db.execute(statement).getQuery();
    const { client } = db._.session as unknown as { client: Driver };
    const parameters = fillPlaceholders(query.params, values);
    return client.unsafe(query.sql, parameters, { prepare: true }).raw();
  };
}

/** The part of postgres.js that Drizzle does not pass on. */
type Driver = {
  unsafe(text: string, parameters: unknown[], options: object): { raw(): Promise<Buffer[][]> };
};

type Built<Row> = { query: Query; readRows(rows: unknown[][]): Row[] };

function buildOnce<Row>(build: (db: Database) => Built<Row>): Prepared<Row> {
  let built: Built<Row> | undefined;
  return (db, values) => {
    built ??= build(db);
    // Any name has postgres.js prepare the statement, which it then knows by its text.
    const statement = db._.session.prepareQuery(
      built.query,
      undefined,
      "hot",
      true,
      built.readRows,
    );
    return statement.execute(values) as Promise<Row[]>;
  };
}

/** The ids in the placeholder `ids`. In a subquery, so that one plan serves lists of any length. */
export function isListed(id: Column): SQL {
  return sql`${id} = any((select ${sql.placeholder("ids")}::uuid[])::uuid[])`;
}

type Rows<Name extends string> = Record<Name | "place" | "table", SQL>;

/**
 * A table whose columns are lists, each in the placeholder of its name. Its filter passes every row,
 * and has the planner expect one: so what is joined to it is found by index, at any size.
 */
export function rowsOf<Name extends string>(
  table: string,
  types: Record<Name, string>,
): Rows<Name> {
  const names = [...Object.keys(types), "place"];
  const lists = Object.entries<string>(types).map(
    ([name, type]) => sql`(select ${sql.placeholder(name)}::${sql.raw(type)}[])`,
  );
  const column = (name: string) => sql`${sql.identifier(table)}.${sql.identifier(name)}`;
  return {
    ...Object.fromEntries(names.map((name) => [name, column(name)])),
    table: sql`(select * from unnest${lists} with ordinality
      as lists ${names.map((name) => sql.identifier(name))} where place % 1 = 0) ${sql.identifier(table)}`,
  } as Rows<Name>;
}

/** For `= any(…)`: one parameter whatever the length, and one plan. The items need no quoting. */
export function listOf(items: string[]): string {
  return `{${items.join(",")}}`;
}
