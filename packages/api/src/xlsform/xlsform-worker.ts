import { parentPort, workerData } from "node:worker_threads";
import { type Conversion, convertXlsform } from "./convert.ts";
import { Refusal } from "./refusal.ts";

export type WorkerAnswer = Conversion | { kind: "refused"; code: Refusal["code"]; message: string };

const { name, bytes }: { name: string; bytes: Uint8Array } = workerData;
const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const answer: WorkerAnswer = await convertXlsform(name, file).catch((error: unknown) => {
  if (!(error instanceof Refusal)) throw error;
  return { kind: "refused", code: error.code, message: error.message } as const;
});
parentPort?.postMessage(answer);
