import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { bridges, casePath, startServer, succeeded } from "./harness/index.ts";
import { photo } from "./harness/pictures.ts";

const missing = async (phone, seen) =>
  succeeded(await phone.get(casePath(seen))).case.missingImages;

test("a case tells which of its photos have not arrived, until they do", async () => {
  const server = await startServer({ configurations: [bridges] });
  const [phone, reviewer] = [await server.phone(), await server.phone("reviewer")];
  const id = randomUUID();
  const bridge = await phone.create("bridges", { photo: id.toUpperCase() });
  expect(await missing(reviewer, bridge)).toEqual([id]);
  const { cursor } = succeeded(await phone.get("/changes"));

  succeeded(await phone.put(`/images/${id}`, await photo()));

  expect(await missing(reviewer, bridge)).toEqual([]);
  expect(succeeded(await phone.get(`/changes?cursor=${cursor}`)).changes).toEqual([]);
  expect(await missing(phone, await phone.create("bridges", { span: 3 }))).toBeUndefined();
});

test("a stranger's image is missing from a case whether or not it has arrived", async () => {
  const server = await startServer({ configurations: [bridges] });
  const [owner, stranger] = [await server.phone(), await server.phone()];
  const id = randomUUID();
  await owner.create("bridges", { photo: id });
  const copy = await stranger.create("bridges", { photo: id });
  expect(await missing(stranger, copy)).toEqual([id]);

  succeeded(await owner.put(`/images/${id}`, await photo()));

  expect(await missing(stranger, copy)).toEqual([id]);
});
