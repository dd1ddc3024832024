/** Gives out names that differ by more than letter case, which many readers cannot tell apart. */
export class Names {
  readonly #taken: Set<string>;

  constructor(reserved: string[] = []) {
    this.#taken = new Set(reserved.map((name) => name.toLowerCase()));
  }

  take(wanted: string, numbered = (count: number): string => `${wanted} (${count})`): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name.toLowerCase()); count++) name = numbered(count);
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

/** Excel allows 31 characters, and a sheet that continues a table adds " (2)" to " (999)". */
const tableNameLength = 25;

export const columnsTable = "_columns";
export const longTextsTable = "_long_texts";

// Excel keeps "History" for itself, and Windows the names of devices.
const devices = [..."0123456789"].flatMap((digit) => [`com${digit}`, `lpt${digit}`]);
const reserved = [columnsTable, longTextsTable, "history", "con", "prn", "aux", "nul", ...devices];

/** Turns keys into names that serve for a file on any system and for a sheet. */
export function tableNamer(): (key: string) => string {
  const names = new Names(reserved);
  return (key) => {
    const safe = key
      .normalize()
      .replace(/[^\p{L}\p{M}\p{N}_-]+|^-/gu, "_")
      // A reader of XLSX would take this for an escape.
      .replace(/_x(?=[\da-f]{4})/gi, "_");
    const ending = (suffix: string): string => head(safe, tableNameLength - suffix.length) + suffix;
    return names.take(ending(""), (count) => ending(`_${count}`));
  };
}

/** At most `length` UTF-16 units, without cutting a surrogate pair. */
export function head(text: string, length: number): string {
  const cutsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return text.slice(0, cutsPair ? length - 1 : length);
}
