import { z } from "zod";
import { renditions } from "../images/image-store.ts";

// A backup is a gzipped tar, laid out as docs/backup.md describes. Every later release must read it.

export const manifestName = "manifest.json";
export const checksumsName = "SHA256SUMS";

/** All that every version of the manifest is sure to have. */
export const manifestHead = z.object({
  format: z.literal("fieldcase-backup"),
  formatVersion: z.int().min(1),
  release: z.string().max(100),
});

export const manifestSchema = manifestHead.extend({
  formatVersion: z.literal(1),
  madeAt: z.iso.datetime(),
  migrations: z.array(z.object({ writtenAt: z.int(), hash: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()).min(1) })),
  sequences: z.record(z.string(), z.int()),
});
export type Manifest = z.infer<typeof manifestSchema>;

/** What an entry between the manifest and the checksums holds. */
export type Part =
  | { kind: "rows"; table: string }
  | { kind: "file"; key: string }
  | { kind: "missing"; imageId: string };

/** A table's name may be an operator's, with any character in it. */
export function folderOf(table: string): string {
  return table.replace(/\W/g, (character) => `%${character.charCodeAt(0).toString(16)};`);
}

export const entryNames = {
  rows: (table: string, piece: number) =>
    `tables/${folderOf(table)}/${String(piece).padStart(6, "0")}.tsv`,
  file: (key: string) => `images/${key}`,
  missing: (imageId: string) => `missing/${imageId}`,
};

const uuid = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const file = `[0-9a-f]{2}/${uuid}\\.(?:${renditions.join("|")})`;
const partName = new RegExp(`^(?:tables/([^/]+)/\\d+\\.tsv|images/(${file})|missing/(${uuid}))$`);

/** Undefined for a name that no backup has. None is ever used as a path unchecked. */
export function partNamed(name: string, { tables }: Manifest): Part | undefined {
  const [, folder, key, imageId] = partName.exec(name) ?? [];
  if (key) return { kind: "file", key };
  if (imageId) return { kind: "missing", imageId };
  const table = tables.find((candidate) => folderOf(candidate.name) === folder);
  return table && { kind: "rows", table: table.name };
}

/** A line as `sha256sum` writes it. */
export function checksumLine(sha256: string, name: string): string {
  return `${sha256}  ${name}\n`;
}
