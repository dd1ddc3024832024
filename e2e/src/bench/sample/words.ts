const syllables = "ka lo mi nu ra se ti vo wa ze bu da fe gi ho ju".split(" ");

/** Made-up words, from "kakan" on. No word begins another. */
export function word(rank: number): string {
  const digits = [...rank.toString(16).padStart(2, "0")];
  const stem = digits.map((digit) => syllables[Number.parseInt(digit, 16)]).join("");
  return `${stem}n`;
}

/** The same for the same arguments, from 0 to 1. */
export function chance(number: number, draw: number): number {
  const value = Math.sin(number * 12.9898 + draw * 78.233) * 43_758.5453;
  return value - Math.floor(value);
}

/** As in a language, a word's frequency falls with its rank. */
export function prose(number: number, words: number): string {
  const ranks = Array.from({ length: words }, (_, at) => Math.floor(50_000 ** chance(number, at)));
  return ranks.map(word).join(" ");
}
