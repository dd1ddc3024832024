import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readJsonForm } from "./json-form.ts";

async function read(content: string | Buffer): Promise<unknown> {
  const folder = await mkdtemp(join(tmpdir(), "fieldcase-form-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, "form.json"), content);
  return readJsonForm(join(folder, "form.json"));
}

const text = '{\r\n"name": "Puits à eau 💧"}';

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", Buffer.from(text, "utf16le")],
  ["UTF-16LE with a byte order mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ["UTF-16BE with a byte order mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a form saved as %s is read", async (_encoding, bytes) => {
  expect(await read(bytes)).toEqual({ name: "Puits à eau 💧" });
});

test.each([
  ["is empty", " \n"],
  ["is not valid JSON", '{"name": 1,}'],
  ["is not UTF-8 or UTF-16 text", Buffer.from('{"name": "é"}', "latin1")],
  ["is larger than 20 MiB", Buffer.alloc(20 * 1024 * 1024 + 1, " ")],
])("a form that %s is refused in those words", async (words, content) => {
  await expect(read(content)).rejects.toThrow(`form.json ${words}`);
});
