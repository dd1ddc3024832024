/** What an admin may demand: numbers and dots. */
export function isVersionNumber(text: string): boolean {
  return /^\d{1,15}(\.\d{1,15}){0,5}$/.test(text);
}

/**
 * Compares number by number, so 2.10 is newer than 2.9. What follows the numbers, as in
 * `2.1-beta` or `2.1 (417)`, is ignored. A version that is unknown or unreadable meets no minimum.
 */
export function meetsMinimumVersion(version: string | null, minimum: string): boolean {
  const actual = numbersOf(version ?? "");
  if (actual.length === 0) return false;
  const differences = numbersOf(minimum).map((number, place) => (actual[place] ?? 0) - number);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

function numbersOf(version: string): number[] {
  return /^v?(\d+(?:\.\d+)*)/i.exec(version.trim())?.[1]?.split(".").map(Number) ?? [];
}
