import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { limits } from "@fieldcase/core";
import { rootCause } from "../terminal/root-cause.ts";

/** Reads at most one byte past the limit, also from a pipe that has no size. */
export function readFormFile(file: string): Promise<Buffer> {
  // `end` is inclusive.
  return buffer(createReadStream(file, { end: limits.formBytes })).catch((error) => {
    const reason = error.code === "ENOENT" ? "there is no such file." : rootCause(error);
    throw new Error(`Cannot read ${file}: ${reason}`);
  });
}
