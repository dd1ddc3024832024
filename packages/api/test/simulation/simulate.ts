import { accepted } from "./connection.ts";
import type { DeviceKind } from "./device.ts";
import { casesPath } from "./form.ts";
import { createLedger, type Ledger, valuesIn } from "./ledger.ts";
import { checkCopies, checkEdits, checkHoldings } from "./oracle.ts";
import { storm, typeAnswer } from "./storm.ts";
import { createWorld, type Phone, type World } from "./world.ts";

/** Each round has cases of its own, so that a run's time grows with its length and no faster. */
const operationsPerRound = 500;
const spareOperations = 10 * operationsPerRound;

export type Simulation = {
  seed: number;
  operations: number;
  kinds: DeviceKind[];
  /** Requests really race, so no seed can promise these. The run goes on a while to reach them. */
  mustHappen: string[];
  onProgress?: (operations: number) => void;
};

/** Throws at the first broken promise. Otherwise, tells how often each thing happened. */
export async function simulate(simulation: Simulation): Promise<Record<string, number>> {
  const { seed, operations, kinds, mustHappen, onProgress } = simulation;
  const world = await createWorld(seed, kinds);
  const goal = () =>
    operations + (mustHappen.every((event) => world.counts[event]) ? 0 : spareOperations);
  for (let done = 0; done < goal(); ) {
    const length = Math.min(operationsPerRound, goal() - done);
    const ledgers = await storm(world, length);
    await world.network.whileCalm(() => settleAndCheck(world, ledgers));
    done += length;
    onProgress?.(done);
  }
  await world.network.whileCalm(() => syncAll(world.phones));
  for (const { desk, devices } of world.people) await checkHoldings(desk, devices);
  return world.counts;
}

async function syncToTheEnd({ id, device }: Phone): Promise<void> {
  for (let attempt = 0; attempt < 10; attempt++) if (await device.sync()) return;
  throw new Error(`${id} never finishes syncing, on a sound network.`);
}

async function syncAll(phones: Phone[]): Promise<void> {
  await Promise.all(phones.map(syncToTheEnd));
}

/**
 * One phone's upload commits after a later one that the others have already read. The storm has
 * such races too, but there the next edit of the case would hide a change that the feed skipped.
 */
async function commitLate(world: World): Promise<Ledger[]> {
  const { random, phones, slowCommit, count } = world;
  const [slow, quick] = [createLedger(), createLedger()];
  const slowPhone = random.pick(phones);
  const others = phones.filter((phone) => phone !== slowPhone);
  const write = async (ledger: Ledger, phone: Phone) => {
    await typeAnswer(world, ledger, phone);
    return syncToTheEnd(phone);
  };
  await write(slow, slowPhone);
  await slowCommit(
    slow.id,
    () => write(slow, slowPhone),
    () => write(quick, random.pick(others)).then(() => syncAll(others)),
  );
  count("commit overtaken");
  return [slow, quick];
}

async function settleAndCheck(world: World, stormed: Ledger[]): Promise<void> {
  const { staff, people, phones, reviewer, network, count } = world;
  await syncAll(phones);
  const ledgers = [...stormed, ...(await commitLate(world))];
  await Promise.all(ledgers.map(staff.closeHeldEdits));
  await network.repeatHeld();
  await syncAll(phones);
  const ids = ledgers.map(({ id }) => id);
  await Promise.all(people.map(({ desk, devices }) => checkCopies(desk, devices, ids)));
  for (const ledger of ledgers) {
    // The history of a case in the trash cannot be read.
    const restored = await reviewer.desk("POST", `${casesPath}/${ledger.id}/restore`);
    if (restored.body.code !== "invalid_status") accepted(restored);
    const refused = await Promise.all(phones.map(({ device }) => device.refused?.(ledger.id)));
    await checkEdits(reviewer.desk, ledger, refused.flatMap(valuesIn), count);
  }
}
