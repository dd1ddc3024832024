import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** How much text may wait in memory, over all tracks, in UTF-16 units. */
const waitingLength = 64 * 1024;

export type Track = {
  write(text: string): void;
  /** Takes out what has been written since the last flush, which then never reaches the disk. */
  take(): string;
  /** What is on disk, and then takes the rest. No piece ends inside a `write`. */
  read(): AsyncGenerator<string>;
};

type Stretches = { start: number; size: number }[];

/** Keeps text on disk until its turn comes, in any number of tracks that share one file. */
export class Spool implements AsyncDisposable {
  readonly #file: FileHandle;
  readonly #waiting = new Map<Stretches, string>();
  #waitingLength = 0;
  #size = 0;

  private constructor(file: FileHandle) {
    this.#file = file;
  }

  /** The file loses its name at once, so not even a crash leaves answers lying about. */
  static async open(): Promise<Spool> {
    const path = join(tmpdir(), `fieldcase-spool-${randomUUID()}`);
    const spool = new Spool(await open(path, "ax+", 0o600));
    await unlink(path);
    return spool;
  }

  /** The writer should `flush` before it goes on. */
  get isFull(): boolean {
    return this.#waitingLength >= waitingLength;
  }

  track(): Track {
    const stretches: Stretches = [];
    return {
      write: (text) => {
        this.#waiting.set(stretches, (this.#waiting.get(stretches) ?? "") + text);
        this.#waitingLength += text.length;
      },
      take: () => this.#take(stretches),
      read: () => this.#read(stretches),
    };
  }

  async flush(): Promise<void> {
    const texts = [...this.#waiting.keys()].map((stretches) => {
      const text = this.#take(stretches);
      const size = Buffer.byteLength(text);
      stretches.push({ start: this.#size, size });
      this.#size += size;
      return text;
    });
    await this.#file.appendFile(texts.join(""));
  }

  #take(stretches: Stretches): string {
    const text = this.#waiting.get(stretches) ?? "";
    this.#waiting.delete(stretches);
    this.#waitingLength -= text.length;
    return text;
  }

  async *#read(stretches: Stretches): AsyncGenerator<string> {
    const last = this.#take(stretches);
    // One buffer for all, as the garbage collector is slow to free those that have had to wait.
    const buffer = Buffer.allocUnsafe(
      stretches.reduce((most, { size }) => Math.max(most, size), 0),
    );
    for (const { start, size } of stretches) {
      const { bytesRead } = await this.#file.read(buffer, 0, size, start);
      if (bytesRead < size) throw new Error("A temporary file was cut short.");
      yield buffer.toString("utf8", 0, size);
    }
    if (last) yield last;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#file.close();
  }
}

/** Puts values aside, to be read once more or several times. */
export function spoolList<Item>(
  spool: Spool,
): AsyncIterable<Item> & { add(items: Item[]): Promise<void> } {
  const track = spool.track();
  return {
    async add(items) {
      track.write(items.map((item) => `${JSON.stringify(item)}\n`).join(""));
      await spool.flush();
    },
    async *[Symbol.asyncIterator]() {
      for await (const piece of track.read()) {
        for (const line of piece.split("\n")) if (line) yield JSON.parse(line);
      }
    },
  };
}
