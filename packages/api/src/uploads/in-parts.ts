export const partBytes = 2 ** 20;

/** A connection can die without a word, so no byte waits longer than this to be kept. */
export const partMs = 5000;

/** Gathers chunks into parts. If the source fails, what had arrived is given before the error. */
export async function* inParts(source: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  let gathered: Uint8Array[] = [];
  let size = 0;
  let timer: NodeJS.Timeout | undefined;
  let due: Promise<"due">[] = [];
  let next: Promise<IteratorResult<Uint8Array>> | undefined;

  function part(): Buffer {
    const bytes = Buffer.concat(gathered);
    clearTimeout(timer);
    [gathered, size, due] = [[], 0, []];
    return bytes;
  }

  try {
    for (;;) {
      next ??= chunks.next();
      const step = await Promise.race([...due, next]);
      if (step === "due") {
        yield part();
        continue;
      }
      next = undefined;
      if (step.done) break;
      if (due.length === 0) {
        due = [
          new Promise((resolve) => {
            timer = setTimeout(resolve, partMs, "due");
          }),
        ];
      }
      gathered.push(step.value);
      size += step.value.length;
      if (size >= partBytes) yield part();
    }
  } finally {
    clearTimeout(timer);
    // Not awaited: it queues behind a read that may never end.
    chunks.return?.().catch(() => undefined);
    if (size > 0) yield part();
  }
}
