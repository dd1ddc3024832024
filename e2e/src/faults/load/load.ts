import { setTimeout as pause } from "node:timers/promises";
import { photo } from "@fieldcase/api/testing/pictures";
import { findFaults } from "./check.ts";
import { type Credentials, Device } from "./device.ts";
import { Follower } from "./follower.ts";
import { closeGate, type Gate, installGate } from "./gate.ts";
import type { Case, Ledger, Write } from "./ledger.ts";
import type { Line } from "./line.ts";
import { until } from "./until.ts";

/** Between a device's writes. It only keeps the ledger short on a fast machine. */
const restMs = 30;

/** A create, an update, an upload to the shared case and a photo, each in the midst of its commit. */
export type Caught = Gate & {
  writes: Write[];
  /** For each of them, the status with which its first attempt failed, if it did. */
  firstSetbacks(): (number | undefined)[];
};

/** Five devices that write without end, and one that follows the feed. */
export class Load {
  readonly line: Line;
  readonly ledger: Ledger;
  /** Reaches PostgreSQL directly, whatever stands between it and the servers. */
  database: string;
  readonly #credentials: Credentials;
  readonly #followers: Follower[] = [];
  readonly #loops: Promise<void>[] = [];
  #failure: unknown;
  #isStopping = false;
  #isRivalResting = false;
  #rivalsWrite: Promise<unknown> | undefined;

  constructor(line: Line, credentials: Credentials, database: string) {
    this.line = line;
    this.ledger = line.ledger;
    this.#credentials = credentials;
    this.database = database;
  }

  signIn(id: string): Promise<Device> {
    return Device.signIn(this.line, this.#credentials, id);
  }

  /** The checker holds every follower to the feed's promise. */
  async addFollower(): Promise<Follower> {
    const follower = new Follower(await this.signIn(`follower-${this.#followers.length}`));
    this.#followers.push(follower);
    return follower;
  }

  async start(): Promise<void> {
    await installGate(this.database);
    const creator = await this.signIn("creator");
    const photographer = await this.signIn("photographer");
    const follower = await this.addFollower();
    const shared = await creator.create();
    const update = await this.#editor("updater", await creator.create());
    const merge = await this.#editor("merger", shared);
    const rival = await this.#editor("rival", shared);
    let photos = 0;

    this.#loop(() => creator.create());
    this.#loop(update);
    this.#loop(merge);
    this.#loop(() => {
      this.#rivalsWrite = this.#isRivalResting ? undefined : rival();
      return this.#rivalsWrite;
    });
    this.#loop(async () =>
      photographer.photograph(await photo(), photos++ % 2 ? crypto.randomUUID() : undefined),
    );
    this.#loop(() => follower.catchUp());
    await this.progress();
  }

  /** Returns once writes of each kind, all begun after this call, have been acknowledged. */
  async progress({ photos = true } = {}): Promise<void> {
    const first = this.ledger.writes.length;
    await this.until("new writes of each kind were acknowledged", () => {
      const { photo, ...cases } = this.ledger.countFrom(first);
      return Math.min(...Object.values(cases), photos ? photo : Infinity) >= 8;
    });
  }

  /** Holds a write of each kind inside its commit, so that a fault cannot miss them. */
  async catchCommits(): Promise<Caught> {
    // It would wait behind the merger's lock, where it cannot be told from a request in transit.
    this.#isRivalResting = true;
    await this.#rivalsWrite;
    const { waiting, open } = await closeGate(this.database, 4);
    const writes = this.ledger.unanswered;
    return {
      waiting,
      writes,
      firstSetbacks: () => writes.map(({ setbacks }) => setbacks[0]?.status),
      open: async () => {
        await open();
        this.#isRivalResting = false;
      },
    };
  }

  /** Fails at once if a device is refused meanwhile. */
  async until(what: string, ask: () => unknown): Promise<void> {
    await until(what, () => this.#failure ?? ask());
    if (this.#failure) throw this.#failure;
  }

  /** Lets the devices finish the writes that they have begun. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(this.#loops);
    if (this.#failure) throw this.#failure;
  }

  /** Stops, and gives every difference between the ledger and the server. */
  async faults(): Promise<string[]> {
    await this.stop();
    const { ledger, database } = this;
    const reader = await this.signIn("checker");
    return findFaults({ ledger, database, reader, followers: this.#followers });
  }

  /** Its base is its own last answer, so it is stale whenever another device has written since. */
  async #editor(id: string, first: Case): Promise<() => Promise<void>> {
    const device = await this.signIn(id);
    let base = first;
    return async () => {
      base = await device.update(base);
    };
  }

  #loop(step: () => unknown): void {
    const run = async (): Promise<void> => {
      for (; !this.#isStopping; await pause(restMs)) await step();
    };
    this.#loops.push(
      run().catch((error: unknown) => {
        this.#failure ??= error;
      }),
    );
  }
}
