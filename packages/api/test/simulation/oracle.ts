import { expect } from "vitest";
import type { CaseView, CaseWithData } from "../../src/cases/schemas.ts";
import { accepted, type Call } from "./connection.ts";
import type { Device } from "./device.ts";
import { answersBySlot, casesPath } from "./form.ts";
import type { Edit, Ledger } from "./ledger.ts";
import type { Count } from "./network.ts";

// Nothing here merges or reads the feed, so a fault in either cannot hide itself.

/** Whether the edit was typed over `value`, directly or by way of its device's earlier edits. */
function wasTypedOver({ edits }: Ledger, edit: Edit, value: string): boolean {
  for (let step: Edit | undefined = edit; step?.device === edit.device; ) {
    if (step.over === value) return true;
    step = step.over ? edits.get(step.over) : undefined;
  }
  return false;
}

async function readHistory(call: Call, id: string): Promise<Map<string, string>[]> {
  const path = `${casesPath}/${id}`;
  const read = async (at: string) => accepted(await call<{ case: CaseWithData }>("GET", at)).case;
  const latest = await read(path);
  const numbers = Array.from({ length: latest.revision }, (_, at) => at + 1);
  const history = await Promise.all(numbers.map((number) => read(`${path}/revisions/${number}`)));
  expect(history.at(-1)?.data, `the last revision of ${id}`).toEqual(latest.data);
  return history.map(({ data }) => answersBySlot(data));
}

/** Replays a case's revisions against its ledger. Its held edits must all have been closed. */
export async function checkEdits(
  reviewer: Call,
  ledger: Ledger,
  refused: string[],
  count: Count,
): Promise<void> {
  const faults: string[] = [];
  const applied = new Set<string>();
  const broughtBack = new Set<string | undefined>();
  let before = new Map<string, string>();
  for (const [at, after] of (await readHistory(reviewer, ledger.id)).entries()) {
    for (const slot of new Set([...before.keys(), ...after.keys()])) {
      const [old, value] = [before.get(slot), after.get(slot)];
      if (old === value) continue;
      const fault = (what: string) =>
        faults.push(`${slot}, ${old} to ${value} in ${at + 1}: ${what}`);
      const wasChosen = ledger.chosen.some(
        (choice) => choice.value === value && (!old || choice.over.includes(old)),
      );
      if (!value && ledger.removed.some((one) => one.value === old && one.revision === at + 1)) {
        count("answer removed by a choice");
        broughtBack.add(undefined);
        continue;
      }
      const edit = value ? ledger.edits.get(value) : undefined;
      if (edit?.slot !== slot) {
        fault("nobody wrote this");
        continue;
      }
      if (old && !wasChosen && !wasTypedOver(ledger, edit, old)) fault("overwritten unseen");
      if (applied.has(edit.value)) {
        // Where a reviewer brings an old value back, an edit from that value rightly merges again.
        if (!wasChosen && !broughtBack.has(old)) fault("applied twice");
        broughtBack.add(value);
      }
      applied.add(edit.value);
    }
    before = after;
  }

  const edits = [...ledger.edits.values()];
  for (const { value, slot, device } of edits) {
    const isRetyped = edits.some((later) => later.device === device && later.over === value);
    if (applied.has(value)) count("edit applied");
    else if (ledger.declined.has(value)) count("edit held and declined");
    else if (refused.includes(value)) count("edit refused and kept on its device");
    else if (isRetyped) count("edit retyped on its device");
    else faults.push(`${slot}, ${value} from ${device}: lost`);
  }
  expect(faults, `the edits of ${ledger.id}`).toEqual([]);
}

/** Each of a user's devices shows these cases exactly as the server gives them to that user. */
export async function checkCopies(user: Call, devices: Device[], ids: string[]): Promise<void> {
  for (const id of ids) {
    const answer = await user<{ case: CaseWithData }>("GET", `${casesPath}/${id}`);
    const data = [404, 410].includes(answer.status) ? undefined : accepted(answer).case.data;
    for (const device of devices) {
      expect(await device.read(id), `a device's copy of ${id}`).toEqual(data);
    }
  }
}

/** Each of a user's devices has every case that the server lists for that user, and no other. */
export async function checkHoldings(user: Call, devices: Device[]): Promise<void> {
  type Page = { cases: CaseView[]; cursor: string | null };
  const ids: string[] = [];
  for (let cursor: string | null = ""; cursor !== null; ) {
    const page: Page = accepted(await user<Page>("GET", `${casesPath}?cursor=${cursor}`));
    ids.push(...page.cases.map(({ id }) => id));
    cursor = page.cursor;
  }
  for (const device of devices) {
    expect((await device.ids()).sort(), "a device's cases").toEqual(ids.sort());
  }
}
