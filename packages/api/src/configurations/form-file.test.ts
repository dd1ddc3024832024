import { expect, test } from "vitest";
import { decodeForm } from "./form-file.ts";

const read = (content) => decodeForm({ name: "form.json", bytes: Buffer.from(content) });

const text = '{\r\n"name": "Puits à eau 💧"}';

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", Buffer.from(text, "utf16le")],
  ["UTF-16LE with a byte order mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ["UTF-16BE with a byte order mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a form saved as %s is read", async (_encoding, bytes) => {
  expect((await read(bytes)).form).toEqual({ name: "Puits à eau 💧" });
});

test.each([
  ["is empty", " \n"],
  ["is not valid JSON", '{"name": 1,}'],
  ["is not valid JSON, nor an Excel workbook", "type,name,label"],
  ["is not UTF-8 or UTF-16 text", Buffer.from('{"name": "é"}', "latin1")],
  ["is larger than 20 MiB", Buffer.alloc(20 * 1024 * 1024 + 1, " ")],
])("a form that %s is refused in those words", async (words, content) => {
  await expect(read(content)).rejects.toThrow(`form.json ${words}`);
});

const form = {
  fields: [
    null,
    {
      key: "pump",
      section: [{ fr: "Eau" }],
      fields: [{ key: "make", label: "Make", options: [1] }],
    },
  ],
};

test.each([
  ["", [], "The form"],
  ["/code", [], "The form, setting “code”"],
  ["/fields", [], "The form, setting “fields”"],
  ["/languages/1", [], "The form, language 2"],
  ["/fields/0", [], "Question 1"],
  ["/fields/1/fields", ["Eau", "pump"], "Question 2, setting “fields”"],
  [
    "/fields/1/fields/0/options/0/value",
    ["Eau", "pump", "Make"],
    "Question 2.1, option 1, setting “value”",
  ],
])("%j is told by its question and its place", async (path, question, place) => {
  expect((await read(JSON.stringify(form))).locate(path)).toEqual({ question, place });
});
