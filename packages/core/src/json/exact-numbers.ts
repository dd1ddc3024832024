// A double keeps any 15 digits, so only a longer literal or one with an exponent can change.
const suspectNumber = /\d(?:[\d.]{15}|[eE][-+]?\d+(?:[\s,\]}]|$))/;
const numberPart = /[-+.\deE]/;
const numberLiteral = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** `JSON.parse`, except that a number which would be rounded becomes `Infinity`. */
export function parseExactJson(text: string): unknown {
  return JSON.parse(markInexactNumbers(text));
}

/**
 * Rewrites each number whose decimal value would not survive parsing to `1e999`. That parses to
 * `Infinity`, which no JSON value holds, so validation can refuse the number with its path.
 */
export function markInexactNumbers(text: string): string {
  if (!seemsInexact(text)) return text;
  const quoteOrNumber = /"|[-\d][-+.\deE]*/g;
  let marked = "";
  let copied = 0;
  for (let token = quoteOrNumber.exec(text); token; token = quoteOrNumber.exec(text)) {
    if (token[0] === '"') quoteOrNumber.lastIndex = endOfString(text, token.index);
    else if (isInexact(token[0])) {
      marked += `${text.slice(copied, token.index)}1e999`;
      copied = quoteOrNumber.lastIndex;
    }
  }
  return marked + text.slice(copied);
}

/** A quick look, which takes digits inside a string for a number too. */
function seemsInexact(text: string): boolean {
  const suspects = new RegExp(suspectNumber, "g");
  for (let suspect = suspects.exec(text); suspect; suspect = suspects.exec(text)) {
    let [start, end] = [suspect.index, suspect.index];
    while (numberPart.test(text.charAt(start - 1))) start--;
    while (numberPart.test(text.charAt(end))) end++;
    if (isInexact(text.slice(start, end))) return true;
    suspects.lastIndex = end;
  }
  return false;
}

// A regular expression for a whole string would take stack for every escape in it.
export function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

function isInexact(literal: string): boolean {
  if (!suspectNumber.test(literal)) return false;
  const stored = String(Number(literal));
  if (stored === literal) return false;
  const sent = magnitude(literal);
  // A malformed literal stays as it is, for the parser to refuse.
  return sent !== undefined && sent !== magnitude(stored);
}

/** One spelling for each decimal value, sign aside: the significant digits and a power of ten. */
function magnitude(literal: string): string | undefined {
  const match = numberLiteral.exec(literal);
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent = "0"] = match;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(start, end)}e${Number(exponent) + whole.length - end}`;
}
