import type { Choices } from "@fieldcase/core";
import type { CaseView } from "../../src/cases/schemas.ts";
import type { HeldEditView } from "../../src/held-edits/schemas.ts";
import { accepted, type Call } from "./connection.ts";
import { casesPath } from "./form.ts";
import { type Ledger, valuesIn } from "./ledger.ts";
import type { Count } from "./network.ts";
import type { Random } from "./random.ts";

export type Staff = {
  /** Does one thing to a case. Devices and colleagues may get in between, and it may be refused. */
  act(ledger: Ledger): Promise<void>;
  closeHeldEdits(ledger: Ledger): Promise<void>;
};

export function createStaff(call: Call, members: string[], random: Random, count: Count): Staff {
  async function attempt(action: string, method: string, path: string, body?: object) {
    const answer = await call(method, `${casesPath}/${path}`, body, crypto.randomUUID());
    if ([409, 410].includes(answer.status)) return false;
    accepted(answer);
    count(`staff: ${action}`);
    return true;
  }

  async function openHeldEdits(id: string): Promise<HeldEditView[]> {
    const path = `${casesPath}/${id}/held-edits`;
    return accepted(await call<{ heldEdits: HeldEditView[] }>("GET", path)).heldEdits;
  }

  async function discard(ledger: Ledger, held: HeldEditView): Promise<void> {
    const path = `${ledger.id}/held-edits/${held.id}/resolve`;
    if (!(await attempt("discard", "POST", path, { discard: true }))) return;
    for (const value of valuesIn(held.data)) ledger.declined.add(value);
  }

  async function resolve(ledger: Ledger, held: HeldEditView): Promise<boolean> {
    const choices: Choices = {};
    for (const { id } of held.conflicts) choices[id] = random.chance(0.5) ? "mine" : "theirs";
    const path = `${ledger.id}/held-edits/${held.id}/resolve`;
    const body = { revision: held.revision, choices };
    if (!(await attempt("resolve", "POST", path, body))) return false;
    for (const { id, mine, theirs } of held.conflicts) {
      // From an unknown base, an answer or a row that the upload merely lacks is a conflict too.
      if (held.baseRevision === 0 && choices[id] === "mine") {
        const lacking = valuesIn(theirs).filter((value) => !valuesIn(mine).includes(value));
        ledger.removed.push(...lacking.map((value) => ({ value, revision: held.revision + 1 })));
      }
      for (const value of valuesIn(mine)) {
        if (choices[id] === "mine") ledger.chosen.push({ value, over: valuesIn(theirs) });
        else ledger.declined.add(value);
      }
    }
    return true;
  }

  async function manage({ id, revision, owner }: CaseView): Promise<unknown> {
    const user = random.pick(members);
    return random.pick([
      () => attempt("add person", "PUT", `${id}/people/${user}`),
      () => attempt("add person", "PUT", `${id}/people/${user}`),
      () => attempt("hand over", "POST", `${id}/hand-over`, { user }),
      () => attempt("submit", "POST", `${id}/submit`, { revision }),
      () => attempt("delete", "DELETE", id),
      async () => {
        if (user === owner?.id) return;
        const answer = await call("DELETE", `${casesPath}/${id}/people/${user}`);
        // A colleague may have deleted the case, or handed it to this very person.
        if ([400, 410].includes(answer.status)) return;
        accepted(answer);
        count("staff: remove person");
      },
    ])();
  }

  return {
    async act(ledger) {
      const { id } = ledger;
      const answer = await call<{ case: CaseView }>("GET", `${casesPath}/${id}`);
      if (answer.status === 404) return;
      const seen = answer.status === 410 ? undefined : accepted(answer).case;
      if (!seen) {
        await attempt("restore", "POST", `${id}/restore`);
      } else if (seen.status === "submitted") {
        const step = random.pick(["publish", "return"]);
        await attempt(step, "POST", `${id}/${step}`, { revision: seen.revision, comment: "Seen." });
      } else if (seen.openHeldEdits && random.chance(0.5)) {
        const [held] = await openHeldEdits(id);
        if (held) await (random.chance(0.75) ? resolve : discard)(ledger, held);
      } else await manage(seen);
    },
    async closeHeldEdits(ledger) {
      for (let left = (await openHeldEdits(ledger.id)).length; left > 0; left--) {
        const held = random.pick(await openHeldEdits(ledger.id));
        if (!(await resolve(ledger, held))) await discard(ledger, held);
      }
    },
  };
}
