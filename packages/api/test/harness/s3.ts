import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import S3rver from "@20minutes/s3rver";
import { onTestFinished } from "vitest";

/** An S3 server on loopback that checks signatures. While `isDown`, it drops every connection. */
export async function startS3() {
  const directory = await mkdtemp(join(tmpdir(), "fieldcase-s3-"));
  const configureBuckets = [{ name: "photos" }];
  const s3rver = new S3rver({ directory, silent: true, vhostBuckets: false, configureBuckets });
  await s3rver.configureBuckets();
  const answer = s3rver.callback();
  const http = createServer((request, response) =>
    s3.isDown ? request.socket.destroy() : answer(request, response),
  );
  await once(http.listen(0, "127.0.0.1"), "listening");
  onTestFinished(async () => {
    http.closeAllConnections();
    http.close();
    await rm(directory, { recursive: true, force: true });
  });
  const settings = {
    endpoint: `http://127.0.0.1:${http.address().port}`,
    bucket: "photos",
    region: "us-east-1",
    // The made-up pair that S3rver comes with.
    accessKeyId: "S3RVER",
    secretAccessKey: "S3RVER",
  };
  const s3 = { settings, isDown: false };
  return s3;
}
