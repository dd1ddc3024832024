import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Command } from "commander";
import { pino } from "pino";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { requireUsableBucket } from "./bucket.ts";
import { readSettings } from "./settings.ts";

afterEach(() => void vi.unstubAllEnvs());

function s3Settings(changes: Record<string, string>) {
  const given = {
    ENDPOINT: "http://127.0.0.1:9000/",
    BUCKET: "photos",
    REGION: "",
    ACCESS_KEY_ID: "made-up",
    SECRET_ACCESS_KEY: "made-up-secret",
    ...changes,
  };
  for (const [name, value] of Object.entries(given)) vi.stubEnv(`FIELDCASE_S3_${name}`, value);
  const { s3 } = readSettings(new Command());
  if (!s3) throw new Error("The settings were ignored");
  return s3;
}

test.each([
  [{ BUCKET: "" }, "needs FIELDCASE_S3_BUCKET."],
  [{ ENDPOINT: "" }, "needs FIELDCASE_S3_ENDPOINT."],
  [{ SECRET_ACCESS_KEY: "" }, "needs FIELDCASE_S3_SECRET_ACCESS_KEY."],
  [{ BUCKET: "s3://photos" }, "FIELDCASE_S3_BUCKET must be"],
  [{ ENDPOINT: "http://me:secret@127.0.0.1" }, "FIELDCASE_S3_ENDPOINT must look like"],
])("the S3 settings %j are refused by name", (changes, message) => {
  expect(() => s3Settings(changes)).toThrow(message);
});

async function startWithStoreSaying(status: number, code: string) {
  const store = createServer((_request, response) => {
    response.writeHead(status, { Connection: "close" }).end(`<Error><Code>${code}</Code></Error>`);
  });
  await once(store.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void store.close());
  const ENDPOINT = `http://127.0.0.1:${(store.address() as AddressInfo).port}/`;
  const lines: string[] = [];
  await requireUsableBucket(
    s3Settings({ ENDPOINT }),
    pino({}, { write: (line) => lines.push(line) }),
  );
  return lines.join("");
}

test("a wrong secret stops the start, and a store that is down only warns", async () => {
  await expect(startWithStoreSaying(403, "SignatureDoesNotMatch")).rejects.toThrow(
    "FIELDCASE_S3_SECRET_ACCESS_KEY",
  );
  const log = await startWithStoreSaying(503, "SlowDown");
  expect(log).toMatch(/SlowDown.*FIELDCASE_S3_ENDPOINT/);
  expect(log).not.toContain("made-up-secret");
});
