import { ReadableStream as NodeStream } from "node:stream/web";
import { ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";

export type Bytes = AsyncIterable<Uint8Array>;

/** A file of an export. Its bytes must be read to their end before the next file is asked for. */
export type ExportFile = {
  name: string;
  bytes: Bytes;
  /** Compressing it again would gain nothing. */
  isPacked?: boolean;
  size?: number;
};

/**
 * Streams files as a zip. After a failure it writes no directory, without which no reader takes
 * the zip for whole. Spreadsheet programs are fussy about Zip64, so a workbook does without.
 */
export async function* zipped(
  files: AsyncIterable<ExportFile>,
  options: { at: Date; zip64?: false },
): Bytes {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const sink = new WritableStream<Uint8Array>({ write: (chunk) => writer.write(chunk) });

  async function write(): Promise<void> {
    const { at, ...format } = options;
    const zip = new ZipWriter(sink, {
      ...format,
      lastModDate: at,
      extendedTimestamp: false,
      useWebWorkers: false,
    });
    for await (const { name, bytes, isPacked, size } of files) {
      const source = { readable: NodeStream.from(bytes) as ReadableStream, size };
      await zip.add(name, source, isPacked ? { level: 0 } : {});
    }
    await zip.close();
    await writer.close();
  }

  const writing = write().catch((error) => writer.abort(error));
  try {
    yield* readable;
  } finally {
    await writing;
  }
}
