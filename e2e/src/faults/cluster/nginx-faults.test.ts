import { startS3 } from "@fieldcase/api/testing/s3";
import { expect, test } from "vitest";
import { isListening } from "../machines/host.ts";
import { startTwoServers } from "./two-servers.ts";

test("when one of two servers behind nginx is killed, the other takes the repeats", async () => {
  const { servers, load } = await startTwoServers((await startS3()).settings);

  const caught = await load.catchCommits();
  const [victim] = caught.waiting;
  await servers[victim].signal("SIGKILL");
  await caught.open();
  await load.progress();

  const struck = caught.waiting.filter((name) => name === victim);
  expect(caught.firstSetbacks().filter(Boolean)).toEqual(struck.map(() => 502));
  // With the victim still dead, so the photos that it took are read by the other.
  expect(await load.faults()).toEqual([]);
});

test("a server behind nginx that is told to stop fails no request", async () => {
  const { servers, load } = await startTwoServers((await startS3()).settings);

  const caught = await load.catchCommits();
  const leaving = servers[caught.waiting[0]];
  const ended = leaving.signal("SIGTERM");
  const port = Number(new URL(leaving.url).port);
  await load.until("it had freed its port", async () => !(await isListening(port)));
  await caught.open();
  expect(await ended).toBe(0);
  await load.progress();

  expect(load.ledger.setbacks).toEqual([]);
  expect(await load.faults()).toEqual([]);
});
