import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeAtomically } from "./write-atomically.ts";

test.each([
  ["fails", () => Promise.reject(new Error("The database went away")), "The database went away"],
  ["is stopped", async (stop) => stop.abort(), "Stopped."],
])(
  "an export that %s half-way leaves the older file and nothing else",
  async (_, halfWay, message) => {
    const folder = await mkdtemp(join(tmpdir(), "fieldcase-out-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const file = join(folder, "wells.csv");
    await writeFile(file, "last week");
    const stop = new AbortController();
    async function* bytes() {
      yield Buffer.from("this ");
      await halfWay(stop);
      yield Buffer.from("week");
    }

    await expect(writeAtomically(file, stop.signal, (write) => write(bytes()))).rejects.toThrow(
      message,
    );
    expect(await readdir(folder)).toEqual(["wells.csv"]);
    expect(await readFile(file, "utf8")).toBe("last week");
  },
);
