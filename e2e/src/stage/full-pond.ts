import { randomUUID } from "node:crypto";
import type { JsonObject } from "@fieldcase/core";

/** An answer of every field type. The photo has not been uploaded. */
export function fullPond(): JsonObject {
  return {
    name: "Long pond",
    notes: { en: "The inlet silts up.\nClear it before the rains.", fr: "L'arrivée s'envase." },
    place: { lat: -1.2921, lon: 36.8219, accuracy: 5 },
    outline: {
      type: "Polygon",
      coordinates: [
        [
          [36, -1],
          [37, -1],
          [37, -2],
          [36, -1],
        ],
      ],
    },
    photo: randomUUID(),
    depth: 0,
    source: "src_1",
    samples: [{ _id: "first", taken: "2026-03-04T09:30:00+03:00", ph: 7.2 }],
    stock: {
      species: ["sp_1", "sp_2"],
      count: 120,
      stocked: "2026-01-15",
      feeding: "06:30",
      netted: false,
    },
  };
}
