const options = [
  { value: "clay", label: { en: "Clay", fr: "Argile" } },
  { value: "a; b", label: { en: "=SUM(A1)", fr: "Mêlé" } },
  { value: "007", label: "Other" },
  { value: -9, label: "Other" },
];

const visits = (more) => ({
  key: "visits",
  type: "repeat",
  label: "Visits",
  fields: [
    { key: "day", type: "date", label: "Day" },
    {
      key: "lab",
      type: "group",
      fields: [
        {
          key: "samples",
          type: "repeat",
          fields: [
            { key: "ph", type: "decimal" },
            { key: "spot", type: "geopoint" },
          ],
        },
      ],
    },
    ...more,
  ],
});

export const oldOrchards = {
  code: "orchards",
  edition: "1",
  languages: ["en", "fr"],
  fields: [
    { key: "title", type: "text" },
    { key: "fence", type: "text", label: "Fence" },
    visits([{ key: "weather", type: "text" }]),
    { key: "pests", type: "repeat", fields: [{ key: "kind", type: "text" }] },
  ],
};

/** Every type, nested repeats, and keys and labels that would collide. */
export const orchards = {
  code: "orchards",
  edition: "2",
  languages: ["en", "fr"],
  caseName: "/site/name",
  fields: [
    { key: "intro", type: "note", label: "Read this first" },
    {
      key: "site",
      type: "group",
      fields: [
        { key: "name", type: "text", label: { en: "Name", fr: "Nom" }, movedFrom: "/title" },
        { key: "gate", type: "geopoint", label: "Gate" },
        { key: "outline", type: "geometry" },
      ],
    },
    { key: "site/name", type: "text", label: { en: "Name", fr: "Nom" } },
    { key: "story", type: "text", translated: true, label: "@Story" },
    { key: "trees", type: "integer" },
    { key: "slope", type: "decimal" },
    { key: "watered", type: "boolean" },
    { key: "planted", type: "date" },
    { key: "opens", type: "time" },
    { key: "seen", type: "datetime" },
    { key: "soil", type: "choice", label: { en: "Soil", fr: "Sol" }, options },
    { key: "soils", type: "choices", options },
    { key: "photo", type: "image" },
    visits([
      { key: "remark", type: "text" },
      { key: "picture", type: "image" },
    ]),
  ],
};

export const hostileTexts = [
  "=1+1",
  "+x",
  "@x",
  "-x",
  "-5",
  "\tTab",
  " =1",
  "'quoted",
  "007",
  "1e5",
  "true",
  "",
  " padded ",
  'a,"b";c',
  "one\ntwo\rthree",
  "Forêt 森 🌳 e\u0301",
  "<b>&amp;</b>]]>",
  "\0\u0001\u000b\u001b\u0085\u2028\ufffe\uffff",
  "\ud800 and \udc00",
  "_x0041_ _x005F_ _xD800_ _x0000\0",
  `${"a".repeat(32_766)}🌳${"é".repeat(40_000)}`,
];

export const square = {
  type: "Polygon",
  coordinates: [
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ],
  ],
};

export const fullOrchard = {
  site: {
    name: "Côte d'Or",
    gate: { lat: -6.25, lon: 35.5, altitude: 1200, accuracy: 0 },
    outline: square,
  },
  "site/name": "Another question",
  story: { en: "Old", fr: "Très vieux" },
  trees: 9_007_199_254_740_991,
  slope: -5,
  watered: false,
  planted: "2019-02-28",
  opens: "07:30",
  seen: "2031-03-01T10:00:00+03:00",
  soil: -9,
  soils: ["a; b", "007", "clay"],
  photo: "0b9f6c1e-52a3-4c57-9a55-0d1f1f0c7e11",
  visits: [
    {
      _id: "first",
      day: "1850-06-01",
      lab: { samples: [{ ph: 0.1 + 0.2 }, { ph: 1e-7, spot: { lat: 1, lon: 2 } }] },
    },
    { lab: { samples: [{ ph: 7 }] } },
    {},
    ...hostileTexts.map((remark) => ({ remark })),
  ],
};

export const wells = {
  code: "wells",
  edition: "1",
  caseName: "/name",
  fields: [
    { key: "name", type: "text" },
    { key: "depth", type: "decimal" },
    { key: "photo", type: "image" },
  ],
};
