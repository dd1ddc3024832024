import { expect, test } from "vitest";
import { diffWords } from "./diff-words.ts";

const marks = { kept: ["", ""], removed: ["[-", "]"], added: ["[+", "]"] };
const spell = (pieces, without) =>
  pieces.flatMap(({ kind, text }) => (kind === without ? [] : [text])).join("");

// biome-ignore format: a table
test.each([
  ["one word", "Clear it before the rains.", "Clear it after the rains.", "Clear it [-before][+after] the rains."],
  ["a phrase is one change", "a very old wall", "a newly built wall", "a [-very old][+newly built] wall"],
  ["Arabic words stay whole", "البئر عميقة جدا", "البئر عتيقة جدا", "البئر [-عميقة][+عتيقة] جدا"],
  ["Chinese goes by character", "水井很深", "水井很浅", "水井很[-深][+浅]"],
  ["an emoji is not split", "ok 👩‍🌾", "ok 👩‍🔧", "ok [-👩‍🌾][+👩‍🔧]"],
  ["a line break is a change", "one two", "one\ntwo", "one[- ][+\n]two"],
  ["a lone surrogate survives", "a \ud800 b", "a \ud800 c", "a \ud800 [-b][+c]"],
])("%s", (_, before, after, marked) => {
  const { pieces } = diffWords(before, after);
  expect(pieces.map(({ kind, text }) => marks[kind].join(text)).join("")).toBe(marked);
  expect([spell(pieces, "added"), spell(pieces, "removed")]).toEqual([before, after]);
});

test.each([" ", "\n"])(
  "huge texts with nothing in common are given up on, and shown whole (%j)",
  (gap) => {
    const [before = "", after = ""] = ["a", "b"].map((letter) =>
      Array.from({ length: 100_000 }, (_, at) => letter + at).join(gap),
    );
    const { pieces, wordByWord } = diffWords(before, after);
    expect(wordByWord).toBe(false);
    expect(spell(pieces, "added") === before && spell(pieces, "removed") === after).toBe(true);
  },
);
