// Answers are stored as JSON text, and most leave again unread. Parsing a page of them only to write
// it out again would take most of the feed's time and memory.

type Text = string | Buffer;

/** No user's text can hold it, as it never leaves this process. */
const mark = crypto.randomUUID();
let marked: Text[] | undefined;

class JsonText {
  readonly #text: Text;

  constructor(text: Text) {
    this.#text = text;
  }

  toJSON(): unknown {
    if (!marked) return JSON.parse(this.#text.toString());
    marked.push(this.#text);
    return mark;
  }
}

/** Stands for a `Value` in an answer, and is one once that is serialised. Do not look inside. */
export function jsonText<Value>(text: Text): Value {
  return new JsonText(text) as Value;
}

/** `JSON.stringify`, with every `jsonText` copied in as it is. */
export function writeJson(value: unknown): string | Buffer<ArrayBuffer> {
  const texts: Text[] = [];
  let frame: string;
  try {
    marked = texts;
    frame = JSON.stringify(value);
  } finally {
    marked = undefined;
  }
  if (texts.length === 0) return frame;
  const parts = frame.split(`"${mark}"`).flatMap((part, at) => [part, texts[at] ?? ""]);
  const bytes = Buffer.allocUnsafe(parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0));
  let written = 0;
  for (const part of parts) {
    written += typeof part === "string" ? bytes.write(part, written) : part.copy(bytes, written);
  }
  return bytes;
}
