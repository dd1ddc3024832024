import type { Database } from "@fieldcase/db";
import type { Query, SQL } from "drizzle-orm";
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

/** For `= any(…)`: one parameter whatever the length, and one plan. The items need no quoting. */
export function listOf(items: string[]): string {
  return `{${items.join(",")}}`;
}
