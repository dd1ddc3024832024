import type { Label } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { Column } from "./headers.ts";
import type { Row } from "./row.ts";

/** A form's languages, and its texts in them. */
export class Languages {
  /** The preferred one first. Empty for a form without translations. */
  readonly codes: string[];
  /** The language of a column that names none. */
  readonly #unmarked: string;
  readonly #codeByName = new Map<string, string>();

  constructor(survey: Column[], choices: Column[], settings: Row | undefined, report: Report) {
    const labels = survey.filter(({ name }) => name === "label");
    const names = [...labels, ...survey, ...choices].flatMap(({ language }) => language ?? []);
    // "English" means what "English (en)" does in another column.
    for (const name of [...names.filter(codeIn), ...names]) {
      const code = this.#codeOf(name);
      for (const key of [name, bareName(name), code]) {
        if (!this.#codeByName.has(key.toLowerCase())) this.#codeByName.set(key.toLowerCase(), code);
      }
    }
    const marked = names.map((name) => this.#codeOf(name));
    const labelled = labels.flatMap(({ language }) => (language ? this.#codeOf(language) : []));
    const hasPlainLabels = labels.length > labelled.length;

    const wish = settings?.take("default_language");
    let preferred = wish && this.#codeOf(wish);
    if (settings && wish && !hasPlainLabels && !marked.includes(preferred ?? "")) {
      const message = `No column is in the language ${quote(wish)}, so the first language is the default.`;
      report.warn(settings.at("default_language"), message);
      preferred = undefined;
    }
    const isOwnLanguage = hasPlainLabels && (!preferred || labelled.includes(preferred));
    this.#unmarked = isOwnLanguage ? "default" : (preferred ?? marked[0] ?? "default");
    const codes = new Set([preferred ?? this.#unmarked, this.#unmarked, ...marked]);
    this.codes = marked.length > 0 ? [...codes] : [];
  }

  /** Takes a row's `label`, say, from all its columns. */
  take(row: Row, name: string): Label | undefined {
    const cells = row.cells.filter(([column]) => column.name === name);
    const marked = cells.filter(([{ language }]) => language);
    const texts = new Map<string, string>();
    for (const [column, text] of [...marked, ...cells]) {
      const code = column.language ? this.#codeOf(column.language) : this.#unmarked;
      if (!texts.has(code)) texts.set(code, text);
      if (texts.get(code) === text) row.takeColumn(column);
    }
    if (marked.length === 0) return texts.get(this.#unmarked);
    const order = ([code]: [string, string]): number => this.codes.indexOf(code);
    return Object.fromEntries([...texts].sort((one, other) => order(one) - order(other)));
  }

  #codeOf(name: string): string {
    return codeIn(name) ?? this.#codeByName.get(name.toLowerCase()) ?? knownCode(name) ?? name;
  }
}

const bareName = (name: string): string => name.replace(/\([^()]*\)$/, "").trim();

/** From "English (en)" or "EN", but not from "Chinese (Simplified)". */
function codeIn(name: string): string | undefined {
  const code = (/\(([^()]*)\)$/.exec(name)?.[1]?.trim() ?? name).replaceAll("_", "-");
  const isCode = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(code);
  // Without brackets, three letters may be a name: Ewe, Lao, Twi.
  if (!isCode || (code === name && code.length === 3)) return undefined;
  return new Intl.Locale(code).baseName;
}

let codesByName: Map<string, string> | undefined;

/** For a language that is named in English or in itself: "French" or "Français". */
function knownCode(name: string): string | undefined {
  if (!codesByName) {
    codesByName = new Map();
    const english = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
      // A withdrawn code such as "iw" has the name of its successor.
      if (!english.of(code) || new Intl.Locale(code).language !== code) continue;
      for (const names of [english, new Intl.DisplayNames(code, { type: "language" })]) {
        codesByName.set(names.of(code)?.toLowerCase() ?? code, code);
      }
    }
  }
  return codesByName.get(name.toLowerCase());
}
