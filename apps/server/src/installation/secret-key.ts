import { randomBytes, randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { link, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";

export const minKeyLength = 32;

/** The data dir's own key, made at first use. Its text also works as FIELDCASE_SECRET_KEY. */
export async function keyOfDataDir(dataDir: string): Promise<string> {
  const file = join(dataDir, "secret-key");
  if (!existsSync(file)) await createKey(file);
  const key = (await readFile(file, "utf8")).trim();
  if (key.length >= minKeyLength) return key;
  throw new Error(
    `The secret key in ${file} is damaged. Restore it, or delete it to get a new one, under which everybody must set their authenticator up again.`,
  );
}

/** A hard link appears whole and replaces nothing, so processes that start together get one key. */
async function createKey(file: string): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  try {
    const key = `${randomBytes(32).toString("base64url")}\n`;
    await writeFile(draft, key, { mode: 0o600, flag: "wx", flush: true });
    await link(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    await rm(draft, { force: true });
  }
}
