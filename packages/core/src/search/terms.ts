import { foldText } from "../configurations/fold-text.ts";

// A case is indexed as a set of terms, and a typed word matches the terms that begin with it. So
// an answer gives a term for each word, and a name gives one for each of its characters.

/** PostgreSQL takes at most 1 MB of terms for a case. */
const maxTermBytes = 500_000;

const wordLength = 32;

const scripts = ["Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar", "Tibetan"];
const unspaced = String.raw`[[${scripts.map((name) => `\\p{scx=${name}}`).join("")}]&&[\p{L}\p{M}]]`;
const spaced = String.raw`[^\s${unspaced}]`;

/** Where nothing marks a word's end, every three characters in a row are a term. */
const trigram = `${unspaced}{1,3}`;
const word = `${spaced}{1,${wordLength}}`;
const letter = String.raw`[[\p{L}\p{M}\p{N}]--${unspaced}]`;
const atWordStart = `(?<!${spaced})${word}|(?<!${letter})(?=${letter})${word}`;

// Terms overlap, so each is read by looking ahead.
const inAnswers = new RegExp(`(?=(${trigram}|${atWordStart}))`, "gv");
const inNames = new RegExp(`(?=(${trigram}|${word}))`, "gv");
const typedRuns = new RegExp(`(${unspaced}+)|${spaced}+`, "gv");

const punctuation = String.raw`[\p{Terminal_Punctuation}\p{Quotation_Mark}\p{Ps}\p{Pe}¿¡]`;
const opening = new RegExp(`^${punctuation}+`, "u");
const closing = new RegExp(`${punctuation}+$`, "u");

/** No word holds a space, so one in front keeps a code's number apart from other numbers. */
const numberTerm = (digits: string) => ` ${digits}`;
const codeParts = /^(.*_)(\d+)$/;

function fold(text: string): string {
  return foldText(text.replace(/[’ʼ]/g, "'"));
}

function withoutClosing(term: string): string {
  return term.replace(closing, "") || term;
}

function* termsIn(text: string, pattern: RegExp): Generator<string> {
  for (const [, term = ""] of fold(text).matchAll(pattern)) yield withoutClosing(term);
}

export type Searchable = { code: string; name: string | null; answers: string[] };

function* allTerms({ code, name, answers }: Searchable): Generator<string> {
  // In two parts, as whole codes would give "wells" as many terms to look through as there are cases.
  const [, stem = code, number = ""] = codeParts.exec(code) ?? [];
  yield numberTerm(number);
  for (const text of [stem, number, name ?? ""]) yield* termsIn(text, inNames);
  // Short answers first, so that a huge one cannot crowd them out.
  for (const text of answers.toSorted((a, b) => a.length - b.length)) {
    yield* termsIn(text, inAnswers);
  }
}

/** What a case can be found by. No term is empty or holds a line break. */
export function termsOfCase(searchable: Searchable): string[] {
  const terms = new Set<string>();
  let bytes = 0;
  for (const term of allTerms(searchable)) {
    if (terms.has(term)) continue;
    bytes += term.length * (/^\p{ASCII}*$/u.test(term) ? 1 : 3);
    if (bytes > maxTermBytes) break;
    terms.add(term);
  }
  return [...terms];
}

/** Met by a term that begins with `prefix`, or by terms that begin with all parts of `asCode`. */
export type Wanted = { prefix: string; asCode?: [stem: string, number: string] };

/** What a case must have to match typed words. Nothing in them is an operator. */
export function wantedTerms(typed: string): Wanted[] {
  const runs = [...fold(typed).matchAll(typedRuns)];
  const words = runs.flatMap(([run, isUnspaced]) =>
    isUnspaced ? trigramsOf(run) : run.replace(opening, "").replace(closing, "") || [],
  );
  // Punctuation counts only where there is nothing else.
  return [...new Set(words.length > 0 ? words : runs.map(([run]) => run))].map((one) => {
    const [, stem, number] = codeParts.exec(one) ?? [];
    const prefix = cut(one);
    return stem && number ? { prefix, asCode: [cut(stem), numberTerm(number)] } : { prefix };
  });
}

function cut(run: string): string {
  return withoutClosing([...run].slice(0, wordLength).join(""));
}

function trigramsOf(run: string): string[] {
  const characters = [...run];
  const length = Math.max(1, characters.length - 2);
  return Array.from({ length }, (_, at) => characters.slice(at, at + 3).join(""));
}
