// Unicode does not take these apart, yet people type the plain letters when they search.
const plainLetters: Record<string, string> = {
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ħ: "h",
  ł: "l",
  ς: "σ",
};
const specialLetter = new RegExp(`[${Object.keys(plainLetters).join("")}]`, "g");
// Not every mark: the vowel signs of Indic scripts are letters to their readers.
const accent = /[\u0300-\u036f]|(?=\p{Diacritic})\p{Mn}/gu;

/** The form in which search compares text: blind to case and accents, and safe for PostgreSQL. */
export function foldText(text: string): string {
  return (
    text
      .replace(/[\0\p{Surrogate}]/gu, "")
      .normalize("NFKD")
      .replace(accent, "")
      // The way through upper case makes ß and SS meet.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replace(specialLetter, (letter) => plainLetters[letter] ?? letter)
  );
}
