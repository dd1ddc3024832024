import { writeFile } from "node:fs/promises";
import type { Configuration } from "@fieldcase/core";
import { test } from "@playwright/test";
import type { Server } from "./server.ts";

/** Imports a form that a test has written out itself. */
export async function importEdition(server: Server, edition: Configuration): Promise<void> {
  const file = test.info().outputPath(`${edition.code}-${edition.edition}.json`);
  await writeFile(file, JSON.stringify(edition));
  await server.command(["configuration", "import", file]);
}
