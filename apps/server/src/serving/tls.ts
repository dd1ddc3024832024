import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { rootCause } from "../terminal/root-cause.ts";

/** PEM files. */
export type TlsFiles = { cert: string; key: string };
export type Tls = { cert: Buffer; key: Buffer };

export async function loadTls(files: TlsFiles): Promise<Tls> {
  try {
    const tls = { cert: await readFile(files.cert), key: await readFile(files.key) };
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw new Error(`--tls-cert and --tls-key must be a pair of PEM files: ${rootCause(error)}`);
  }
}
