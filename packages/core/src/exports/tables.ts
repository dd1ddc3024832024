import { getMember, isJsonObject, type Json, type JsonObject, setMember } from "../json/value.ts";
import { asObject, asRows } from "../merge/shape.ts";
import type { ExportedCase, ExportForm, Labels } from "./export-form.ts";
import { listTables } from "./list-tables.ts";
import { addSlot, declareSlots, giveColumn, pathOfMember } from "./slots.ts";
import {
  type Branch,
  type Cell,
  type Column,
  caseFacts,
  factColumn,
  type Row,
  rowFacts,
  rowKey,
  type Slot,
  type Table,
} from "./table.ts";

/** Where keys are data, such as dates or ids, they would give columns without end. */
const undeclared = { slots: 2000, pathLength: 200 };

/** The answers of one row. `repeats` have rows of their own, and `other` found no column. */
export type Flat = { cells: Row["cells"]; repeats: [Slot, JsonObject[]][]; other: JsonObject };

/** Lays cases out as a table of cases and a linked table for each repeat. */
export class Tables {
  readonly form: ExportForm;
  readonly cases: Branch;
  readonly #labels: Labels | undefined;
  readonly #otherColumns = new Map<Branch, Column>();
  #undeclaredSlots = 0;

  constructor(form: ExportForm, labels?: Labels) {
    this.form = form;
    this.#labels = labels;
    this.cases = declareSlots(form, labels);
  }

  /** Adds columns for what no edition declares. In an open-ended form, every case must pass here. */
  survey(exported: ExportedCase): void {
    const visit = (branch: Branch, answers: JsonObject): void => {
      const { repeats, other } = this.#flatten(branch, answers, exported, true);
      if (Object.keys(other).length > 0) this.#otherColumns.set(branch, factColumn("_other"));
      for (const [{ rows: inner }, rows] of repeats) {
        for (const row of rows) if (inner) visit(inner, row);
      }
    };
    visit(this.cases, this.form.answersOf(exported));
  }

  /** Orders and names the columns, after the survey. The table of cases comes first. */
  list(): Table[] {
    return listTables(this.cases, this.#otherColumns, this.#labels !== undefined);
  }

  *rowsOf(exported: ExportedCase): Generator<Row> {
    yield* this.#rows(this.cases, this.flatCase(exported), exported.id, exported);
  }

  flatCase(exported: ExportedCase): Flat {
    const flat = this.flatRow(this.cases, this.form.answersOf(exported), exported);
    setFacts(flat, this.cases, (name) => caseFacts[name]?.(exported));
    return flat;
  }

  flatRow(branch: Branch, answers: JsonObject, exported: ExportedCase): Flat {
    const flat = this.#flatten(branch, answers, exported, false);
    const [homeless] = Object.keys(flat.other);
    if (homeless === undefined) return flat;
    const column = this.#otherColumns.get(branch);
    if (!column) throw new Error(`${exported.code} has an answer without a column: ${homeless}`);
    flat.cells.set(column, JSON.stringify(flat.other));
    return flat;
  }

  *#rows(branch: Branch, flat: Flat, parent: string, exported: ExportedCase): Generator<Row> {
    yield { table: branch.table, cells: flat.cells };
    for (const [{ rows: inner }, rows] of flat.repeats) {
      if (!inner) continue;
      for (const [at, answers] of rows.entries()) {
        const id = getMember(answers, "_id");
        const place = { exported, parent, number: at + 1, id: typeof id === "string" ? id : null };
        const row = this.flatRow(inner, answers, exported);
        setFacts(row, inner, (name) => rowFacts[name]?.(place));
        yield* this.#rows(inner, row, rowKey(place), exported);
      }
    }
  }

  #flatten(branch: Branch, answers: JsonObject, exported: ExportedCase, surveys: boolean): Flat {
    const flat: Flat = { cells: new Map(), repeats: [], other: {} };
    const visit = (parent: Slot, members: JsonObject): void => {
      for (const [key, answer] of Object.entries(members)) {
        if (key === "_id" && parent === branch.root) continue;
        const slot = parent.members.get(key) ?? (surveys ? this.#discover(parent, key) : undefined);
        if (!slot) setMember(flat.other, pathOfMember(parent, key), answer);
        else if (slot.isFree) visitFree(slot, answer);
        else if (answer === null) continue;
        else if (slot.rows) flat.repeats.push([slot, asRows(answer)]);
        else if (slot.column) put(slot, answer);
        else visit(slot, asObject(answer));
      }
    };
    const visitFree = (slot: Slot, answer: Json): void => {
      if (isJsonObject(answer) && Object.keys(answer).length > 0) visit(slot, answer);
      else {
        if (surveys && !slot.column) giveColumn(slot, "any");
        put(slot, answer);
      }
    };
    const put = ({ column, cell, path }: Slot, answer: Json): void => {
      if (column && cell) flat.cells.set(column, cell(answer, exported));
      else setMember(flat.other, path, answer);
    };
    visit(branch.root, answers);
    return flat;
  }

  #discover(parent: Slot, key: string): Slot | undefined {
    const path = pathOfMember(parent, key);
    if (this.#undeclaredSlots >= undeclared.slots || path.length > undeclared.pathLength) return;
    this.#undeclaredSlots++;
    const isLanguage = parent.isTranslated === true;
    const slot = addSlot(parent, key, isLanguage ? `${parent.label} (${key})` : path);
    if (isLanguage) giveColumn(slot, "text");
    return Object.assign(slot, { isFree: !isLanguage });
  }
}

function setFacts(
  flat: Flat,
  branch: Branch,
  fact: (name: string) => Cell | null | undefined,
): void {
  for (const column of branch.facts) {
    const cell = fact(column.path) ?? null;
    if (cell !== null) flat.cells.set(column, cell);
  }
}
