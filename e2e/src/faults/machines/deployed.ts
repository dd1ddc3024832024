import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A file of deploy/ as the docs give it, with each example address or path replaced. */
export function deployed(name: string, values: Record<string, string>): string {
  let text = readFileSync(join(import.meta.dirname, "../../../../deploy", name), "utf8");
  for (const [example, value] of Object.entries(values)) {
    // Left in place, an example's address would be somebody else's machine.
    if (!text.includes(example)) throw new Error(`deploy/${name} no longer says ${example}.`);
    text = text.replaceAll(example, value);
  }
  if (/\b10\.0\.0\.\d/.test(text)) throw new Error(`deploy/${name} has an address to fill in.`);
  return text;
}
