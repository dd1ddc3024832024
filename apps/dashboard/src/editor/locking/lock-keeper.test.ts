import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LockKeeper } from "./lock-keeper.ts";

const held = { kind: "held", takenAt: "nine" };
const lock = { holder: { name: "Rui", device: "Firefox" }, expiresAt: "ten", mine: false };
const minutes = (amount) => vi.advanceTimersByTimeAsync(amount * 60_000);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The server gives these answers in turn, and then the lock. */
async function open(...answers) {
  const server = { keep: vi.fn(async () => answers.shift() ?? held), release: vi.fn() };
  const keeper = new LockKeeper(server);
  keeper.start();
  await minutes(0);
  return { server, keeper };
}

test("the lock is extended every minute, through a lost connection, until the editor closes", async () => {
  const { server, keeper } = await open(held, { kind: "unanswered" });
  await minutes(2);
  expect(server.keep.mock.calls.flat()).toEqual([{}, { since: "nine" }, { since: "nine" }]);
  expect(keeper.state).toEqual({});
  keeper.stop();
  await minutes(20);
  expect([server.keep.mock.calls.length, server.release.mock.calls.length]).toEqual([3, 1]);
});

test("an editor that is kept out takes the lock as soon as it is free", async () => {
  const { keeper } = await open({ kind: "others", lock });
  expect(keeper.state.others).toBe(lock);
  keeper.observe(null);
  await minutes(0);
  expect(keeper.state.others).toBeUndefined();
});

test("a broken lock is left alone until the person asks for it", async () => {
  const { server, keeper } = await open(held, { kind: "broken", by: "Rui", lock });
  await minutes(1);
  keeper.observe(null);
  await minutes(30);
  expect([keeper.state, server.keep.mock.calls.length]).toEqual([{ brokenBy: "Rui" }, 2]);
  await keeper.take();
  expect([keeper.state, server.keep.mock.lastCall]).toEqual([{}, [{}]]);
});

test("a lock that is granted after the editor has closed is released again", async () => {
  const slow = Promise.withResolvers();
  const { server, keeper } = await open(slow.promise);
  keeper.stop();
  slow.resolve(held);
  await minutes(0);
  expect(server.release).toHaveBeenCalledTimes(2);
});
