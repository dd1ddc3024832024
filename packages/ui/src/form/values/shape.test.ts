import { expect, test } from "vitest";
import { readShape, writeShape } from "./shape.ts";

const [a, b, c] = [
  [36, -1, 1650],
  [37, -1],
  [37, -2],
];
const ring = [a, b, c, a];

test.each([
  [{ type: "Point", coordinates: a }, [a]],
  [{ type: "LineString", coordinates: [a, b], title: "Ditch" }, [a, b]],
  [{ type: "Polygon", coordinates: [ring] }, [a, b, c]],
  [
    {
      type: "Polygon",
      coordinates: [
        [
          [null, "-"],
          [null, "-"],
        ],
      ],
    },
    [[null, "-"]],
  ],
])("%j is a list of points, and back", (geometry, points) => {
  expect(readShape(geometry)).toEqual({ type: geometry.type, points });
  expect(writeShape(readShape(geometry), geometry)).toEqual(geometry);
});

test.each([
  ["an area with a hole", { type: "Polygon", coordinates: [ring, ring] }],
  ["several lines", { type: "MultiLineString", coordinates: [ring] }],
  ["a feature", { type: "Feature", geometry: { type: "Point", coordinates: a } }],
  ["a long track", { type: "LineString", coordinates: Array(500).fill(a) }],
])("%s is not taken apart", (_, geometry) => {
  expect(readShape(geometry)).toBeUndefined();
});

test("an edited area closes on its new first point, and loses its outdated bounding box", () => {
  const before = { type: "Polygon", coordinates: [ring], bbox: [36, -2, 37, -1] };
  expect(writeShape({ type: "Polygon", points: [b, c, a] }, before)).toEqual({
    type: "Polygon",
    coordinates: [[b, c, a, b]],
  });
});

test("a shape without points is no answer", () => {
  expect(writeShape({ type: "LineString", points: [] })).toBeUndefined();
});
