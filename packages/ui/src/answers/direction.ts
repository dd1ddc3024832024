const rightToLeftScripts = new Set(["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"]);

/** Which way a language is written. A form may name it freely, as in "Arabic (ar)". */
export function directionOf(language = ""): "ltr" | "rtl" {
  const tag = /\(([\w-]+)\)\s*$/.exec(language)?.[1] ?? language;
  try {
    const { script = "" } = new Intl.Locale(tag.replaceAll("_", "-")).maximize();
    return rightToLeftScripts.has(script) ? "rtl" : "ltr";
  } catch {
    return "ltr";
  }
}
