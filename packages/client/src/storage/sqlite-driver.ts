type Parameter = string | Uint8Array | null;

/** The part of expo-sqlite's `SQLiteDatabase` that is used. */
export type ExpoDatabase = {
  runAsync(sql: string, parameters: Parameter[]): Promise<unknown>;
  getAllAsync(sql: string, parameters: Parameter[]): Promise<unknown[]>;
};

/** The part of node:sqlite's `DatabaseSync` that is used. */
export type NodeDatabase = {
  prepare(sql: string): { all(...parameters: Parameter[]): unknown[] };
};

type Driver = {
  run(sql: string, ...parameters: Parameter[]): Promise<unknown>;
  select(sql: string, ...parameters: Parameter[]): Promise<unknown[]>;
};

export function driverFor(database: ExpoDatabase | NodeDatabase): Driver {
  if ("runAsync" in database) {
    return {
      run: (sql, ...parameters) => database.runAsync(sql, parameters),
      select: (sql, ...parameters) => database.getAllAsync(sql, parameters),
    };
  }
  const run: Driver["select"] = async (sql, ...parameters) =>
    database.prepare(sql).all(...parameters);
  return { run, select: run };
}

/** Expo passes SQLITE_FULL on only as SQLite's own words, within its message. */
export function isFull(error: unknown): boolean {
  return String(error).includes("database or disk is full");
}
