import { accepted } from "./connection.ts";
import { answersBySlot, fixedSlots, withAnswer } from "./form.ts";
import { createLedger, type Ledger } from "./ledger.ts";
import type { Phone, World } from "./world.ts";

const casesInUse = 4;
const editsPerCase = 25;
const tasksAtOnce = 4;

/** Types one answer, and another for as long as crashes leave nothing of it. */
export async function typeAnswer(world: World, ledger: Ledger, phone: Phone): Promise<void> {
  const { random } = world;
  const number = ++ledger.typed;
  const value = `edit ${number} of ${ledger.id.slice(0, 8)}`;
  const isSaved = await phone.device.save(ledger.id, (data) => {
    // The feed has just taken the case away.
    if (!data && ledger.edits.size > 0) return undefined;
    const shown = answersBySlot(data ?? {});
    const slots = [...new Set([...fixedSlots, ...shown.keys()])];
    const slot = random.chance(0.15) ? `rows/row-${number}` : random.pick(slots);
    ledger.edits.set(value, { value, slot, device: phone.id, over: shown.get(slot) });
    return withAnswer(data ?? {}, slot, value);
  });
  if (isSaved) return;
  ledger.edits.delete(value);
  await typeAnswer(world, ledger, phone);
}

async function revoke({ count }: World, { id, device, desk }: Phone): Promise<void> {
  const answer = await desk("DELETE", `/devices/${(await device.ownId?.()) ?? id}`);
  if (answer.status === 404) return;
  accepted(answer);
  count("device revoked");
}

/** Lets everybody work at once on new cases, over the bad network. */
export async function storm(world: World, operations: number): Promise<Ledger[]> {
  const { random, phones, network, staff, clock } = world;
  const ledgers: Ledger[] = [];
  const tasks = new Set<Promise<unknown>>();
  const syncing = new Set<Phone>();
  const failures: unknown[] = [];

  function start(work: Promise<unknown>): void {
    const task = work.catch((error) => failures.push(error)).finally(() => tasks.delete(task));
    tasks.add(task);
  }

  async function edit(ledger: Ledger): Promise<void> {
    const copies = await Promise.all(phones.map(({ device }) => device.read(ledger.id)));
    const holders = phones.filter((_, at) => copies[at]);
    if (holders.length > 0) await typeAnswer(world, ledger, random.pick(holders));
    else start(staff.act(ledger));
  }

  async function create(): Promise<void> {
    const ledger = createLedger();
    ledgers.push(ledger);
    await typeAnswer(world, ledger, random.pick(phones));
  }

  function sync(): void {
    const phone = random.pick(phones.filter((one) => !syncing.has(one)));
    syncing.add(phone);
    start(phone.device.sync().finally(() => syncing.delete(phone)));
  }

  for (let done = 0; done < operations && failures.length === 0; done++) {
    const inUse = ledgers.filter(({ edits }) => edits.size < editsPerCase);
    const roll = random.below(200);
    if (inUse.length < casesInUse) await create();
    else if (roll < 84) await edit(random.pick(inUse));
    else if (roll < 156) sync();
    else if (roll < 184) start(staff.act(random.pick(inUse)));
    else if (roll < 195) start(network.deliverLate());
    else if (roll < 198) clock.advance(random.pick(["1m", "25h", "25h", "25h", "3d", "40d"]));
    else start(revoke(world, random.pick(phones)));
    while (tasks.size >= tasksAtOnce) await Promise.race(tasks);
  }
  await Promise.all(tasks);
  if (failures.length > 0) throw failures[0];
  return ledgers;
}
