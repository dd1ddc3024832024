export type Answer = { status: number; body: Buffer };

/** Takes bytes as they arrive, and gives the answer with the last of them. */
export type Reader = (bytes: Buffer) => Answer | undefined;

/** Reads one HTTP/1.1 answer, with a `Content-Length` or in chunks (RFC 9112, sections 6 and 7). */
export function answerReader(): Reader {
  const pieces: Buffer[] = [];
  let rest: Buffer = Buffer.alloc(0);
  let status = 0;
  /** Bytes still to come of the body, or of its current chunk. */
  let missing = 0;
  let moreChunks = false;

  return (bytes) => {
    rest = rest.length > 0 ? Buffer.concat([rest, bytes]) : bytes;
    if (status === 0) {
      const end = rest.indexOf("\r\n\r\n");
      if (end < 0) return undefined;
      const head = rest.toString("latin1", 0, end);
      status = Number(head.slice(9, 12));
      missing = Number(/\ncontent-length: *(\d+)/i.exec(head)?.[1] ?? 0);
      moreChunks = /\ntransfer-encoding: *chunked/i.test(head);
      // A line end stays, so that the first chunk's size follows one like all the others.
      rest = rest.subarray(moreChunks ? end + 2 : end + 4);
    }
    for (;;) {
      const piece = rest.subarray(0, missing);
      if (piece.length > 0) pieces.push(piece);
      missing -= piece.length;
      rest = rest.subarray(piece.length);
      if (missing > 0) return undefined;
      if (!moreChunks) return { status, body: Buffer.concat(pieces) };

      const end = rest.indexOf("\r\n", 2);
      if (end < 0) return undefined;
      const size = Number.parseInt(rest.toString("latin1", 2, end), 16);
      if (size === 0 && rest.length < end + 4) return undefined;
      [missing, moreChunks, rest] = [size, size > 0, rest.subarray(end + 2)];
    }
  };
}

/** Searches the bytes, as parsing every 16 KB answer would take time from the contestant. */
export function expectAnswer(answer: Answer, status: number, ...texts: string[]): void {
  if (answer.status === status && texts.every((text) => answer.body.includes(text))) return;
  const wanted = [status, ...texts].join(" ");
  throw new Error(`Expected ${wanted}, but got ${answer.status} ${answer.body.subarray(0, 500)}`);
}

export function parseAnswer<Body>(answer: Answer, status: number): Body {
  expectAnswer(answer, status);
  return JSON.parse(answer.body.toString());
}
