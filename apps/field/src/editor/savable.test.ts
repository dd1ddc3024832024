import { expect, test } from "vitest";
import { savable } from "./savable.ts";

const ph = { key: "ph", type: "decimal" };
const configuration = {
  code: "ponds",
  edition: "1",
  title: "Ponds",
  fields: [
    { key: "name", type: "text" },
    { key: "depth", type: "decimal" },
    { key: "samples", type: "repeat", fields: [{ key: "spot", type: "text" }, ph] },
  ],
};

test("a half-typed answer stays as it was saved, and the others are saved", () => {
  expect(savable(configuration, { depth: 2 }, { name: "Mill", depth: "-" })).toEqual({
    name: "Mill",
    depth: 2,
  });
  expect(savable(configuration, {}, { name: "Mill", depth: "-" })).toEqual({ name: "Mill" });
});

test("a half-typed answer in a row that has moved never takes another row's value", () => {
  const [inlet, outlet] = [
    { spot: "Inlet", ph: 6 },
    { spot: "Outlet", ph: 8 },
  ];
  const typed = { samples: [{ ...outlet, ph: "-" }] };
  expect(savable(configuration, { samples: [inlet, outlet] }, typed)).toEqual({
    samples: [outlet],
  });
});
