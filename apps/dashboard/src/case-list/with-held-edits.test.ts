import { expect, test } from "vitest";
import { withHeldEdits } from "./with-held-edits.ts";

const row = (id, openHeldEdits) => ({ id, openHeldEdits });

test("an edit that is held or closed after the click counts as it now stands", () => {
  const seen = [row("mill", 0), row("ford", 1)];
  expect([...withHeldEdits(seen, [row("mill", 1), row("ford", 0)])]).toEqual(["mill"]);
});

test("a case that newer uploads push off the page keeps its warning", () => {
  const seen = [row("mill", 0), row("ford", 1)];
  expect([...withHeldEdits(seen, [row("newer", 0)])]).toEqual(["ford"]);
});
