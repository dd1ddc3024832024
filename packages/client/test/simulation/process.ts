import { setImmediate as nextTurn } from "node:timers/promises";
import type { DeviceSetup } from "@fieldcase/api/testing/simulation";
import { Client, type Storage } from "../../src/index.ts";
import { risks, subjectOf } from "./kill-points.ts";

export const killed = Symbol("killed");

export type Process = {
  isAlive(): boolean;
  /** What the call returns, unless the process is killed first. */
  run<Result>(call: (client: Client) => Promise<Result>): Promise<Result | typeof killed>;
};

const never = () => new Promise<never>(() => {});

/**
 * One run of the app, or one tab. Once killed, its calls to storage and network neither take
 * effect nor return, so no `catch` or `finally` gets to tidy up.
 */
export function startProcess(setup: Omit<DeviceSetup, "user" | "id">, disk: Storage): Process {
  const { url, app, now, random, befalls, count } = setup;
  const death = Promise.withResolvers<typeof killed>();
  let isAlive = true;

  function mayDie(point: string, probability: number): void {
    if (!isAlive || !befalls(`killed ${point}`, probability)) return;
    isAlive = false;
    death.resolve(killed);
  }

  async function whileAlive<Result>(step: () => Promise<Result>): Promise<Result> {
    if (!isAlive) return never();
    const result = step();
    await result.catch(() => {});
    return isAlive ? result : never();
  }

  const storage: Storage = {
    get: (key) => whileAlive(() => disk.get(key)),
    list: (prefix) => whileAlive(() => disk.list(prefix)),
    async commit(writes, expectations) {
      // A slow write lets an edit or the other tab get in after what it had read.
      if (befalls("commit slow", 0.2)) for (let n = random.below(30); n > 0; n--) await nextTurn();
      const what = await subjectOf(writes, disk);
      mayDie(`before storing ${what}`, risks[what]);
      return whileAlive(async () => {
        const isWritten = await disk.commit(writes, expectations);
        if (isWritten) mayDie(`after storing ${what}`, risks[what]);
        else count("commit turned down");
        return isWritten;
      });
    },
  };
  const client = new Client({
    url,
    clientId: app.clientId,
    clientSecret: app.clientSecret,
    storage,
    now,
    chunkSize: 500,
    pageSize: 1 + random.below(6),
    fetch: (address, init) => whileAlive(() => setup.fetch(address, init)),
  });

  return {
    isAlive: () => isAlive,
    run: (call) => Promise.race([call(client), death.promise]),
  };
}
