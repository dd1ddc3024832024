import { password, startServer } from "../harness/index.ts";
import { type Call, connect } from "./connection.ts";
import type { Device, DeviceKind } from "./device.ts";
import { form } from "./form.ts";
import { type Count, createNetwork, type Network } from "./network.ts";
import { oneUploadAtATime } from "./one-upload.ts";
import { createRandom, type Random } from "./random.ts";
import { allowSlowCommits, type SlowCommit } from "./slow-commit.ts";
import { createStaff, type Staff } from "./staff.ts";

/** `desk` is the person at a computer on a sound network. */
export type Person = { id: string; desk: Call; devices: Device[] };
export type Phone = { id: string; device: Device; desk: Call };

export type World = {
  random: Random;
  count: Count;
  counts: Record<string, number>;
  clock: { advance(duration: string): void };
  network: Network;
  slowCommit: SlowCommit;
  staff: Staff;
  reviewer: Person;
  people: Person[];
  phones: Phone[];
};

/** A server, three members and a reviewer with two devices each. The kinds take turns. */
export async function createWorld(seed: number, kinds: DeviceKind[]): Promise<World> {
  const server = await startServer({ configurations: [form], settings: { rateLimit: false } });
  const random = createRandom(seed);
  const counts: Record<string, number> = {};
  const count: Count = (event) => {
    counts[event] = (counts[event] ?? 0) + 1;
  };
  const network = createNetwork(random, count);
  const { clock } = server;
  const surroundings = { befalls: network.befalls, now: clock.now, count };
  const phones: Phone[] = [];

  async function addPerson(role: string): Promise<Person> {
    const { id: userId, email } = await server.addUser(role);
    const setup = { url: server.url, app: server.app, user: { email, password }, random };
    const desk = connect({ ...setup, fetch, id: "desk" });
    const devices = [0, 1].map(() => {
      const id = `phone-${phones.length}`;
      const kind = kinds[phones.length % kinds.length];
      if (!kind) throw new Error("Name at least one kind of device.");
      const device = kind({
        ...setup,
        ...surroundings,
        id,
        fetch: oneUploadAtATime(id, network.fetch),
      });
      phones.push({ id, device, desk });
      return device;
    });
    return { id: userId, desk, devices };
  }

  const reviewer = await addPerson("reviewer");
  const members = [await addPerson("member"), await addPerson("member"), await addPerson("member")];
  const memberIds = members.map(({ id }) => id);
  const staff = createStaff(reviewer.desk, memberIds, random, count);
  const people = [reviewer, ...members];
  const slowCommit = await allowSlowCommits(server.db);
  return { random, count, counts, clock, network, slowCommit, staff, reviewer, people, phones };
}
