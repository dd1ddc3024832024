import { startServer } from "./server.ts";

const text = (key, more = {}) => ({ key, type: "text", ...more });

/** A small made-up form: inspections of footbridges. */
export const bridges = {
  code: "bridges",
  edition: "1",
  title: "Footbridges",
  languages: ["en", "es"],
  caseName: "/name",
  fields: [
    text("name", { label: "Name", required: true }),
    { key: "span", type: "decimal", min: 0 },
    { key: "closed", type: "boolean" },
    text("remarks", { multiline: true }),
    text("sign", { translated: true }),
    {
      key: "traffic",
      type: "choices",
      options: ["foot", "bicycle", "cattle"].map((value) => ({ value })),
    },
    { key: "site", type: "geopoint" },
    { key: "photo", type: "image" },
    { key: "deck", type: "group", fields: [text("material"), { key: "laid", type: "integer" }] },
    {
      key: "faults",
      type: "repeat",
      maxRows: 10,
      fields: [text("part"), { key: "severity", type: "integer" }, { key: "seen", type: "date" }],
    },
  ],
};

/** A member's case, on their `phone` and their `tablet`, and a `reviewer`'s device. */
export async function twoDevicesWithCase(data = { name: "Mill bridge", span: 12 }, policies = {}) {
  const server = await startServer({ configurations: [{ ...bridges, ...policies }] });
  const phone = await server.phone("member", { name: "Phone" });
  const tablet = await server.phone(phone.user, { name: "Tablet" });
  const reviewer = await server.phone("reviewer", { name: "Review laptop" });
  return { server, phone, tablet, reviewer, bridge: await phone.create("bridges", data) };
}
