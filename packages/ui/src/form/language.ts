import { type Label, labelText } from "@fieldcase/core";

export type LanguageAttributes = { lang?: string; dir: "ltr" | "rtl" | "auto" };

const rightToLeft = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Syrc", "Thaa"]);
const unknown: LanguageAttributes = { dir: "auto" };
const known = new Map<string, LanguageAttributes>();

/** `lang` and `dir` for text in a language, which a form may name freely, as in "Dari (prs)". */
export function languageAttributes(language: string | undefined): LanguageAttributes {
  if (language === undefined) return unknown;
  const attributes = known.get(language) ?? readLanguage(language);
  known.set(language, attributes);
  return attributes;
}

function readLanguage(language: string): LanguageAttributes {
  const lang = (/\(([\w-]+)\)$/.exec(language)?.[1] ?? language).replaceAll("_", "-");
  try {
    const { script } = new Intl.Locale(lang).maximize();
    return script ? { lang, dir: rightToLeft.has(script) ? "rtl" : "ltr" } : unknown;
  } catch {
    return unknown;
  }
}

/** The language that a label is shown in, which is another where it has no translation. */
export function labelLanguage(label: Label | undefined, language?: string): string | undefined {
  if (typeof label !== "object") return undefined;
  const text = labelText(label, language);
  return [language ?? "", ...Object.keys(label)].find((code) => label[code] === text);
}

/** How the form is laid out. Where the language does not say, as the page is. */
export function layoutDirection(language: string | undefined): "ltr" | "rtl" | undefined {
  const { dir } = languageAttributes(language);
  return dir === "auto" ? undefined : dir;
}
