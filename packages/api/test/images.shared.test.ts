import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { distance, formWith } from "./harness/pictures.ts";

const read = (name: string) =>
  readFile(new URL(`../../../../shared/data/images/${name}`, import.meta.url));

test.each([1, 3, 6])("a real photo in orientation %i gets an upright preview", async (number) => {
  const phone = await (await startServer()).phone();
  const file = await read(`Landscape_${number}.jpg`);

  const { body } = await phone.post("/images", formWith(file));

  expect(body).toMatchObject({ width: 1800, height: 1200 });
  expect((await phone.get(body.url)).bytes.equals(file)).toBe(true);
  const thumb = await phone.get(`${body.url}?size=thumb`);
  expect(await distance(thumb.bytes, await read("Landscape_1.jpg"))).toBeLessThan(5);
});
