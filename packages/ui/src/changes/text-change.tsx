import { type ReactNode, useMemo, useState } from "react";
import { diffWords, type Piece } from "./diff-words.ts";

/** How much of a long piece is shown at either end. */
const shownAtEnds = { kept: 150, removed: 2_000, added: 2_000 };

/** One text, with removed words struck through and added ones underlined. */
export function TextChange({ before, after }: { before: string; after: string }): ReactNode {
  const { pieces, wordByWord } = useMemo(() => diffWords(before, after), [before, after]);
  const [isWhole, setIsWhole] = useState(false);
  const numbered = pieces.map((piece, at) => ({ piece, at }));
  return (
    <div className="rounded-md border">
      <p dir="auto" className="wrap-anywhere whitespace-pre-wrap px-3 py-2 leading-6">
        {numbered.map(({ piece, at }) => (
          <Marked key={at} kind={piece.kind} text={isWhole ? piece.text : shorten(piece)} />
        ))}
      </p>
      <p dir="ltr" className="flex flex-wrap gap-x-3 border-t px-3 py-1 text-muted text-xs">
        <span aria-hidden className="line-through">
          Removed
        </span>
        <span aria-hidden className="me-auto underline underline-offset-2">
          Added
        </span>
        {!wordByWord && <span>Too much has changed to compare word by word.</span>}
        {pieces.some((piece) => shorten(piece) !== piece.text) && (
          <button
            type="button"
            className="font-medium text-accent"
            onClick={() => setIsWhole(!isWhole)}
          >
            {isWhole ? "Shorten the text" : "Show the whole text"}
          </button>
        )}
      </p>
    </div>
  );
}

// Screen readers pass over <del> and <ins> in silence, so each also says what it is. As generated
// content those words are never copied, and do not decide the paragraph's direction.
const spoken = "relative rounded-sm before:sr-only after:sr-only after:content-[')']";

function Marked({ kind, text }: Piece) {
  if (kind === "kept") return text;
  const shown = text.trim() ? text : text.replaceAll("\n", "↵\n");
  return kind === "removed" ? (
    <del className={`${spoken} bg-danger-soft text-danger before:content-['(removed:_']`}>
      {shown}
    </del>
  ) : (
    <ins
      className={`${spoken} bg-success-soft text-success [del+&]:ms-1 underline decoration-2 underline-offset-2 before:content-['(added:_']`}
    >
      {shown}
    </ins>
  );
}

function shorten({ kind, text }: Piece): string {
  const length = shownAtEnds[kind];
  if (text.length <= 3 * length) return text;
  const start = text.slice(0, length).replace(/\s\S{0,20}$|\p{Cs}$/u, "");
  const end = text.slice(-length).replace(/^\S{0,20}\s|^\p{Cs}/u, "");
  return `${start} […] ${end}`;
}
