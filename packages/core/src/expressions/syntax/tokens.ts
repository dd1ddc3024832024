import { ExpressionFault } from "../expression-fault.ts";

const name = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.-]*`;
const patterns = {
  number: /\d+(?:\.\d*)?|\.\d+/y,
  // Spreadsheets curl quotes as they are typed, and not always the right way round.
  text: /'[^']*'|"[^"]*"|[‘’][^‘’]*[‘’]|[“”][^“”]*[“”]/y,
  reference: /\$\{[^{}]*\}/y,
  name: new RegExp(`${name}(?::${name})?`, "uy"),
  symbol: /\.\.|!=|<=|>=|\/(?!\/)|[-+*=<>()[\],.]/y,
};
const space = /\s*/y;

export type Token = { kind: keyof typeof patterns | "end"; text: string; at: number };

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let at = matchAt(space, source, 0).length;
  while (at < source.length) {
    const token = tokenAt(source, at);
    tokens.push(token);
    at += token.text.length;
    at += matchAt(space, source, at).length;
  }
  return tokens;
}

function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? "";
}

function tokenAt(source: string, at: number): Token {
  for (const [kind, pattern] of Object.entries(patterns)) {
    const text = matchAt(pattern, source, at);
    if (text) return { kind: kind as Token["kind"], text, at };
  }
  const [character = ""] = source.slice(at, at + 2);
  const where = `at character ${at + 1}`;
  if (/['"‘’“”]/.test(character)) throw new ExpressionFault(`The quote ${where} is never closed.`);
  if (character === "$") throw new ExpressionFault(`The $ ${where} must be written as \${key}.`);
  const shown = JSON.stringify(character === "/" ? "//" : character);
  throw new ExpressionFault(`${shown} ${where} is not supported.`);
}
