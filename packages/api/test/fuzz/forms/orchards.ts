import { expression } from "../../harness/workbook.ts";

const field = (key, type, more = {}) => ({ key, type, ...more });
const options = ["a", "b", 3].map((value) => ({ value, attributes: { kind: "x" } }));

/** A made-up form with every type of field and every setting. */
export const orchards = {
  code: "orchards",
  edition: "1",
  title: { en: "Orchards", fr: "Vergers" },
  languages: ["en", "fr"],
  caseName: "/name",
  merge: "auto",
  uploadsWhileLocked: "merge",
  visibility: "public",
  lists: { kinds: options },
  fields: [
    field("name", "text", { label: "Name", hint: "As on the gate", required: true }),
    field("story", "text", { multiline: true, maxLength: 100_000, section: ["Past", "Told"] }),
    field("sign", "text", { translated: true, label: { en: expression("Sign of @name") } }),
    field("n", "integer", { min: 0, step: 1, default: 1, requiredIf: expression("@span > 1") }),
    field("span", "decimal", { constraint: ". > 0", constraintMessage: "Too small" }),
    field("open", "boolean", { appearance: "toggle", readOnly: true }),
    field("day", "date", { stamp: "start" }),
    field("hour", "time", { defaultExpression: "now()" }),
    field("moment", "datetime", { stamp: "end", hidden: true }),
    field("one", "choice", { options, choiceFilter: "kind = 'x'" }),
    field("many", "choices", { options }),
    field("site", "geopoint"),
    field("outline", "geometry"),
    field("photo", "image"),
    field("advice", "note", { relevant: expression("selected(@many, 'a')") }),
    field("group", "group", { fields: [field("inner", "text")] }),
    field("rows", "repeat", {
      maxRows: 100_000,
      rowCount: expression("@n"),
      fields: [field("x", "decimal"), field("parts", "repeat", { fields: [field("y", "text")] })],
    }),
    field("total", "decimal", { calculation: expression("sum(@x) * @span") }),
    field("due", "date", { calculation: expression("@day + @n") }),
    field("told", "text", { calculation: expression("format-date-time(@moment, '%a %b %Y')") }),
    field("size", "decimal", { calculation: expression("area(@outline) + distance(@site)") }),
  ],
};

/** Its next edition, in which a question has moved and another has gone. */
export const nextOrchards = {
  ...orchards,
  edition: "2",
  fields: [
    ...orchards.fields.filter(({ key }) => key !== "group" && key !== "open"),
    field("inner", "text", { movedFrom: "/group/inner" }),
  ],
};

export const orchard = {
  name: "Hill orchard",
  story: "Planted\nGrafted\nPruned",
  sign: { en: "Apples", fr: "Pommes" },
  n: 2,
  span: 1.5,
  open: true,
  day: "2026-03-31",
  hour: "14:30:00",
  moment: "2026-03-31T14:30:00+02:00",
  one: "a",
  many: ["a", 3],
  site: { lat: 46.9, lon: 7.4, altitude: 540, accuracy: 5 },
  // biome-ignore format: a ring stays on one line
  outline: { type: "Polygon", coordinates: [[[7, 46], [8, 46], [8, 47], [7, 46]]] },
  photo: "3f0c9d1e-52a7-4b68-9e13-7c4d2b8a6f05",
  group: { inner: "Wall" },
  rows: [{ _id: "first", x: 1, parts: [{ y: "Root" }] }, { x: 2 }],
};

/** Takes any JSON object. */
export const notes = { code: "notes", edition: "1", caseName: "/name" };
