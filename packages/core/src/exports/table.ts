import type { Field } from "../configurations/configuration.ts";
import type { Json } from "../json/value.ts";
import type { ExportedCase } from "./export-form.ts";

export type Cell = string | number | boolean;

export type Column = {
  /** Unique in its table. */
  name: string;
  /** The keys that lead to the answer from the table's row, or the name of a fact such as `_id`. */
  path: string;
  label: string;
  /** `fact` is not an answer, and `any` is one that no field declares. */
  type: Field["type"] | "fact" | "any";
};

export type Table = {
  /** Unique in its export, and fit for a file and a sheet. */
  name: string;
  /** The keys that lead to its repeat from the case. */
  path: string;
  /** The first one tells its rows apart. */
  columns: Column[];
};

/** Holds no cell for what is unanswered. */
export type Row = { table: Table; cells: Map<Column, Cell> };

/** Where the answer under one key goes: into a column, into rows, or on to its members. */
export type Slot = {
  members: Map<string, Slot>;
  path: string;
  label: string;
  column?: Column;
  cell?(answer: Json, exported: ExportedCase): Cell;
  rows?: Branch;
  /** Of a repeat: differs from the names of the columns beside it. */
  name?: string;
  /** No field declares it, so null, a list and an empty object are answers too. */
  isFree?: boolean;
  /** Its members are languages. */
  isTranslated?: boolean;
};

/** A table, and the way from the answers of one of its rows to its columns. */
export type Branch = { table: Table; facts: Column[]; root: Slot };

export function factColumn(name: string): Column {
  return { name, path: name, label: name, type: "fact" };
}

/** What a case's row says of it, besides its answers. */
export const caseFacts: Record<string, (exported: ExportedCase) => Cell | null> = {
  _id: ({ id }) => id,
  _code: ({ code }) => code,
  _name: ({ name }) => name,
  _status: ({ status }) => status,
  _version: ({ version }) => version,
  _revision: ({ revision }) => revision,
  _saved_edition: ({ savedEdition }) => savedEdition,
  _owner: ({ owner }) => owner.name,
  _created_at: ({ createdAt }) => createdAt,
  _updated_at: ({ updatedAt }) => updatedAt,
};

/** Where a row of a repeat stands. `number` counts from 1, and `id` is the row's own `_id`. */
export type RowPlace = {
  exported: ExportedCase;
  parent: string;
  number: number;
  id: string | null;
};

export function rowKey({ parent, number }: RowPlace): string {
  return `${parent}/${number}`;
}

export const rowFacts: Record<string, (place: RowPlace) => Cell | null> = {
  _key: rowKey,
  _parent: ({ parent }) => parent,
  _case: ({ exported }) => exported.id,
  _code: ({ exported }) => exported.code,
  _row: ({ number }) => number,
  _row_id: ({ id }) => id,
};
