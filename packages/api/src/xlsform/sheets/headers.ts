/** `name` is what the column means, if it is known; `header` is how its author spelt it. */
export type Column = { header: string; name?: string; language?: string };

/** Each known column's name, with its other spellings. */
export type Headers = Record<string, string[]>;

export const surveyHeaders: Headers = {
  type: ["command"],
  name: ["tag", "value"],
  label: ["caption"],
  hint: [],
  required: ["bind::required"],
  required_message: ["requiredMsg", "bind::jr:requiredMsg"],
  relevant: ["relevance", "bind::relevant"],
  constraint: ["bind::constraint"],
  constraint_message: ["constraining message", "bind::jr:constraintMsg"],
  calculation: ["calculate", "bind::calculate"],
  trigger: [],
  default: [],
  read_only: ["bind::readonly"],
  choice_filter: [],
  repeat_count: ["count", "jr:count", "control::jr:count"],
  appearance: ["control::appearance", "body::appearance"],
  parameters: [],
  rows: ["control::rows", "body::rows"],
  disabled: [],
  moved_from: [],
};

export const choicesHeaders: Headers = { list_name: [], name: ["value"], label: ["caption"] };

export const settingsHeaders: Headers = {
  form_id: ["id_string", "set form id"],
  form_title: ["title", "set form title"],
  version: [],
  default_language: [],
  instance_name: [],
  allow_choice_duplicates: [],
  merge: [],
  uploads_while_locked: [],
  visibility: [],
};

const translated = new Set(["label", "hint", "required_message", "constraint_message"]);

/** Makes the spellings of a word equal: "List Name", "list_name" and "LISTNAME". */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[\s_:\-\u200b]/g, "");
}

/** Reads a row as headers. */
export function columnsOf(row: Map<number, string>, headers: Headers): Map<number, Column> {
  const present = new Set([...row.values()].map(fold));
  const names = new Map<string, string>();
  for (const [name, others] of Object.entries(headers)) {
    // Beside `name`, a column `value` is the author's own.
    const spellings = present.has(fold(name)) ? [name] : [name, ...others];
    for (const spelling of spellings) names.set(fold(spelling), name);
  }
  const columnOf = (header: string): Column => {
    const name = names.get(fold(header));
    if (name) return { header, name };
    const colon = header.lastIndexOf(":");
    const base = names.get(fold(header.slice(0, Math.max(colon, 0))));
    if (!base || !translated.has(base)) return { header };
    return { header, name: base, language: header.slice(colon + 1).trim() };
  };
  return new Map([...row].map(([at, header]) => [at, columnOf(header)]));
}
