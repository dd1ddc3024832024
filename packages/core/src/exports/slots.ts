import type { Field } from "../configurations/configuration.ts";
import { labelText } from "../configurations/label-text.ts";
import { freeKey } from "../editions/layout.ts";
import { retiredKey } from "../editions/scope.ts";
import { childPointer } from "../json/pointer.ts";
import type { Json } from "../json/value.ts";
import { choiceLabels } from "./choice-labels.ts";
import type { ExportedCase, ExportForm, Labels } from "./export-form.ts";
import { tableNamer } from "./names.ts";
import {
  type Branch,
  type Cell,
  type Column,
  caseFacts,
  factColumn,
  rowFacts,
  type Slot,
} from "./table.ts";

const pointParts = ["lat", "lon", "altitude", "accuracy"];

/** A slot for everything that the form declares. The tables' columns are not listed yet. */
export function declareSlots(form: ExportForm, labels: Labels | undefined): Branch {
  const { newest, editions } = form;
  const language = labels?.language ?? newest.languages?.[0];
  const everLanguages = [...new Set(editions.flatMap(({ languages = [] }) => languages))];
  const nameTable = tableNamer();

  function branch(key: string, path: string, fields: Field[], wasRetired: boolean): Branch {
    const table = { name: nameTable(key), path, columns: [] };
    const root = emptySlot("", "");

    function declare(parent: Slot, field: Field, isRetired: boolean): void {
      const label = labelText(field.label, language, field.key);
      const slot = addSlot(parent, field.key, isRetired ? `${label} (retired)` : label);
      // It has no column, but a case may hold null for it.
      if (field.type === "note") return;
      const parts = (keys: string[], type: Column["type"]): void => {
        for (const part of keys) giveColumn(addSlot(slot, part, `${slot.label} (${part})`), type);
      };
      if (field.type === "group") {
        const retires = isRetired || field.key === retiredKey;
        for (const member of field.fields) declare(slot, member, retires);
      } else if (field.type === "repeat") {
        const name = isRetired && !wasRetired ? `retired_${field.key}` : field.key;
        slot.rows = branch(
          name,
          path ? `${path}/${slot.path}` : slot.path,
          field.fields,
          isRetired,
        );
      } else if (field.type === "geopoint") parts(pointParts, "decimal");
      else if (field.type === "text" && field.translated) {
        slot.isTranslated = true;
        parts(isRetired ? everLanguages : (newest.languages ?? []), "text");
      } else giveColumn(slot, field.type, cellOfField(field, labels && { language }));
    }

    for (const field of fields) declare(root, field, wasRetired);
    return { table, root, facts: Object.keys(path ? rowFacts : caseFacts).map(factColumn) };
  }

  const cases = branch(newest.code, "", form.fields, false);
  if (!newest.fields)
    cases.root.members = new Map([[freeKey, emptySlot("", "")], ...cases.root.members]);
  return cases;
}

function emptySlot(path: string, label: string): Slot {
  return { members: new Map(), path, label };
}

export function pathOfMember(parent: Slot, key: string): string {
  const path = childPointer(parent.path, key === retiredKey && !parent.isFree ? "_retired" : key);
  return parent.path || parent.isFree ? path : path.slice(1);
}

export function addSlot(parent: Slot, key: string, label: string): Slot {
  const slot = emptySlot(pathOfMember(parent, key), label);
  parent.members.set(key, slot);
  return slot;
}

export function giveColumn(slot: Slot, type: Column["type"], cell: Slot["cell"] = plainCell): void {
  slot.column = { name: slot.path, path: slot.path, label: slot.label, type };
  slot.cell = cell;
}

function cellOfField(field: Field, labels: Labels | undefined): Slot["cell"] {
  if (field.type === "image") return photoCell;
  if (!("options" in field)) return plainCell;
  const relabel = labels ? choiceLabels(field, labels) : (answer: Json): Json => answer;
  return (answer) =>
    Array.isArray(answer) ? listCell(relabel(answer)) : plainCell(relabel(answer));
}

function plainCell(answer: Json): Cell {
  return typeof answer === "object" ? JSON.stringify(answer) : answer;
}

/** Joined by "; ". An item that would blur the joints is written as a JSON string. */
function listCell(items: Json): Cell {
  const texts = [items].flat().map(String);
  return texts.map((text) => (/^$|[;"]/.test(text) ? JSON.stringify(text) : text)).join("; ");
}

function photoCell(answer: Json, { photos }: ExportedCase): Cell {
  const id = String(answer);
  return photos ? (photos[id.toLowerCase()] ?? `missing: ${id}`) : id;
}
