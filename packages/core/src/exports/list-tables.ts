import { columnsTable, Names } from "./names.ts";
import {
  type Branch,
  type Cell,
  type Column,
  factColumn,
  type Row,
  type Slot,
  type Table,
} from "./table.ts";

/** Fills in the columns of a table and of those beneath it, each under a name of its own. */
export function listTables(branch: Branch, others: Map<Branch, Column>, byLabel: boolean): Table[] {
  const slots = slotsUnder(branch.root);
  const other = others.get(branch) ?? [];
  const columns = [branch.facts, slots.flatMap(({ column }) => column ?? []), other].flat();
  const uses = Map.groupBy(columns, ({ label }) => label.toLowerCase());
  const names = new Names();
  for (const column of columns) {
    const { label, path, type } = column;
    const isShared = type !== "fact" && uses.get(label.toLowerCase())?.length !== 1;
    const labelled = isShared ? `${label} [${path}]` : label;
    column.name = names.take((byLabel ? labelled : path) || '""');
  }
  branch.table.columns = columns;
  // GeoJSON keeps a repeat's rows beside the columns.
  for (const slot of slots) if (slot.rows) slot.name = names.take(byLabel ? slot.label : slot.path);
  return [
    branch.table,
    ...slots.flatMap(({ rows }) => (rows ? listTables(rows, others, byLabel) : [])),
  ];
}

/** In the order of the form. */
function slotsUnder({ members }: Slot): Slot[] {
  return [...members.values()].flatMap((slot) => [slot, ...slotsUnder(slot)]);
}

/** A table that says which question each column of the others stands for. */
export function describeTables(tables: Table[]): { table: Table; rows: Row[] } {
  const columns = ["table", "column", "path", "type", "label"].map(factColumn);
  const table = { name: columnsTable, path: "", columns };
  const rows = tables.flatMap(({ name, path, columns: described }) =>
    described
      .filter(({ type }) => type !== "fact")
      .map((one) =>
        rowOf(table, [
          name,
          one.name,
          path ? `${path}/${one.path}` : one.path,
          one.type,
          one.label,
        ]),
      ),
  );
  return { table, rows };
}

export function rowOf(table: Table, cells: Cell[]): Row {
  return { table, cells: new Map(table.columns.map((column, at) => [column, cells[at] ?? ""])) };
}
