import { diffArrays } from "diff";

export type Piece = { kind: "kept" | "removed" | "added"; text: string };

/** `wordByWord` is false where the texts were too unlike, and are told apart by longer stretches. */
export type WordDiff = { pieces: Piece[]; wordByWord: boolean };

// Chinese and Japanese have no spaces, so each of their characters counts as a word.
const words =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}\p{N}]){1,200}|\s+|[^\s\p{L}\p{N}]{1,200}/gu;
const lines = /[^\n]+\n?|\n/g;

// The search takes time in the square of the edits, and on repetitive text in their product with
// its length. The first limit bounds the one, and the second the other.
const effort = { maxEditLength: 1_000, timeout: 200 };

/** Kept and removed pieces spell `before`; kept and added ones spell `after`. */
export function diffWords(before: string, after: string): WordDiff {
  const pieces = diffBy(words, before, after);
  if (pieces) return { pieces: joinNeighbours(pieces), wordByWord: true };
  const whole: Piece[] = [
    { kind: "removed", text: before },
    { kind: "added", text: after },
  ];
  return { pieces: diffBy(lines, before, after) ?? whole, wordByWord: false };
}

function diffBy(token: RegExp, before: string, after: string): Piece[] | undefined {
  const parts = diffArrays<string>(before.match(token) ?? [], after.match(token) ?? [], effort);
  return parts?.map(({ added, removed, value }) => ({
    kind: (added && "added") || (removed ? "removed" : "kept"),
    text: value.join(""),
  }));
}

/** A rewritten phrase reads as one removal and one addition, though its spaces have stayed. */
function joinNeighbours(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  let [removed, added] = ["", ""];
  function flush() {
    if (removed) joined.push({ kind: "removed", text: removed });
    if (added) joined.push({ kind: "added", text: added });
    [removed, added] = ["", ""];
  }
  for (const [at, { kind, text }] of pieces.entries()) {
    const isGap = text === " " && at > 0 && at < pieces.length - 1;
    if (kind === "kept" && !isGap) {
      flush();
      joined.push({ kind, text });
      continue;
    }
    if (kind !== "added") removed += text;
    if (kind !== "removed") added += text;
  }
  flush();
  return joined;
}
