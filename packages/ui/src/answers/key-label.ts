/** Where no field gives a label, `water_depth` and `waterDepth` read "Water depth". */
export function keyLabel(key: string): string {
  const words = key
    .replace(/(?<=\p{Ll}{2})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replaceAll("_", " ")
    .trim()
    // Not the first letter of `pH`.
    .replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase());
  return words || "Unnamed";
}
