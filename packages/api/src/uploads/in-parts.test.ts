import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { inParts, partBytes, partMs } from "./in-parts.ts";

test("a source that fails gives every byte that it had, in parts, and then its error", async () => {
  async function* source() {
    for (let chunk = 0; chunk < 5; chunk++) yield Buffer.alloc(partBytes / 2);
    throw new Error("Cut");
  }
  const sizes: number[] = [];
  const read = async () => {
    for await (const part of inParts(source())) sizes.push(part.length);
  };
  await expect(read()).rejects.toThrow("Cut");
  expect(sizes).toEqual([partBytes, partBytes, partBytes / 2]);
});

test("a source that falls silent gives what it has, and may go on later", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const source = new PassThrough();
  const parts = inParts(source);
  source.write("before");
  const first = parts.next();
  await vi.advanceTimersByTimeAsync(partMs);
  expect(String((await first).value)).toBe("before");
  source.end("after");
  expect((await Array.fromAsync(parts)).map(String)).toEqual(["after"]);
});
