import { setTimeout as pause } from "node:timers/promises";

/** Far longer than anything here needs, on however busy a machine. */
export const patienceMs = 120_000;

/** Asks until the answer is truthy, and gives that answer. */
export async function until<Value>(
  what: string,
  ask: () => Value | Promise<Value>,
): Promise<NonNullable<Value>> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > deadline) throw new Error(`Waited in vain until ${what}.`);
    await pause(25);
  }
}
