import { readdirSync } from "node:fs";
import { join } from "node:path";
import { photo } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { casesPath } from "../load/device.ts";
import { startLoad } from "../load/start-load.ts";
import { startExternalPostgres } from "../machines/external-postgres.ts";
import { Server } from "../machines/server.ts";
import { canMount, startOnSmallDisk } from "../machines/small-disk.ts";

const mebibyte = 2 ** 20;
const isRefused = ({ setbacks }) => setbacks.some(({ status }) => status === 503);

test("a full image disk refuses photos, takes cases, and takes the photos once it has room", async ({
  skip,
}) => {
  skip(
    !canMount,
    "needs to mount a tmpfs: run as root with CAP_SYS_ADMIN, or allow user namespaces",
  );
  const postgres = await startExternalPostgres();
  const server = new Server({ DATABASE_URL: postgres.url });
  const disk = await startOnSmallDisk(server);
  const load = await startLoad(server, { database: postgres.url });
  const phone = await load.signIn("phone");
  const id = crypto.randomUUID();
  const large = Buffer.concat([await photo(), Buffer.alloc(2 * mebibyte, 1)]);

  // The disk runs full half-way through this photo.
  disk.fill(mebibyte);
  const uploading = phone.photograph(large, id);
  const refusedPhotos = () => load.ledger.unanswered.filter(isRefused);
  await load.until("the large photo was refused", () =>
    refusedPhotos().some(({ bytes }) => bytes === large),
  );
  // Each refusal frees what it had written, which the small photos would use up only slowly.
  await load.until("a small photo was refused too", () => {
    disk.fill(0);
    return refusedPhotos().length === 2;
  });

  await load.progress({ photos: false });
  const named = await phone.create(id);
  expect((await phone.read(`${casesPath}/${named.id}`)).case.missingImages).toEqual([id]);
  expect((await phone.call(`/api/v1/images/${id}`)).status).toBe(404);
  expect(load.ledger.setbacks).toContainEqual({
    status: 503,
    code: "unavailable",
    retryAfter: "30",
  });

  disk.clear();
  await uploading;
  await load.progress();

  expect((await phone.read(`${casesPath}/${named.id}`)).case.missingImages).toEqual([]);
  expect(await load.faults()).toEqual([]);
  const hindered = load.ledger.writes.filter(isRefused);
  expect(new Set(hindered.map(({ kind }) => kind))).toEqual(new Set(["photo"]));
  expect(readdirSync(join(disk.folder, "incoming"))).toEqual([]);
});
