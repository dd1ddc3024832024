import { once } from "node:events";
import { deadlineMs, startCapped } from "../process/capped-process.ts";

/** A capped process that imports and uses one form after another. */
export async function startFormProcess() {
  const capped = startCapped(new URL("./use-form.ts", import.meta.url));
  let settle = (_outcome) => {};
  capped.child.on("message", (outcome) => settle(outcome));
  capped.closed.then(() =>
    settle({ isLost: true, fault: `crash\n${capped.stderr.slice(0, 2_000)}` }),
  );
  await Promise.race([once(capped.child, "message"), capped.closed]);

  async function tryForm(sample, patienceMs = deadlineMs) {
    const { promise, resolve } = Promise.withResolvers();
    settle = resolve;
    const deadline = setTimeout(resolve, patienceMs, { isLost: true, fault: "hang" });
    capped.child.send(sample);
    const outcome = await promise.finally(() => clearTimeout(deadline));
    if (outcome.isLost) capped.child.kill("SIGKILL");
    return outcome;
  }
  return Object.assign(capped, { tryForm });
}
