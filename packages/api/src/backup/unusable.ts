/** The file is to blame, and the message says how. */
export class UnusableBackup extends Error {}

export function madeByNewer(file: string, release: string): UnusableBackup {
  return new UnusableBackup(
    `${file} was made by Fieldcase ${release}, whose data this program does not know. Upgrade it.`,
  );
}

export function foreign(file: string): UnusableBackup {
  return new UnusableBackup(`${file} is not a Fieldcase backup, or its start is damaged.`);
}

export function cutShort(file: string): UnusableBackup {
  return damaged(file, "it is cut short");
}

export function strayEntry(file: string, name: string): UnusableBackup {
  return damaged(file, `it holds ${JSON.stringify(name.slice(0, 200))}, which no backup does`);
}

export function damaged(file: string, how: string): UnusableBackup {
  return new UnusableBackup(`${file} is damaged: ${how}. Copy it again, or use another backup.`);
}
