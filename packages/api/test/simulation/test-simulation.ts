import { expect, test } from "vitest";
import { type Simulation, simulate } from "./simulate.ts";

const { SIMULATION_OPERATIONS, SIMULATION_SEED } = process.env;

/** Declares a test that runs the simulation. The environment can set its length and seed. */
export function testSimulation(name: string, usual: Omit<Simulation, "seed" | "onProgress">): void {
  const operations = Number(SIMULATION_OPERATIONS ?? usual.operations);
  const seed = Number(SIMULATION_SEED ?? 1);
  const report = (line: string) => SIMULATION_OPERATIONS && process.stdout.write(`${line}\n`);

  test(`${name} (seed ${seed})`, { timeout: 600_000 + operations * 500 }, async () => {
    const counts = await simulate({
      ...usual,
      seed,
      operations,
      onProgress: (done) => report(`${done} operations checked, ${Math.round(process.uptime())} s`),
    });
    report(JSON.stringify(counts, Object.keys(counts).sort(), 2));
    expect(
      usual.mustHappen.filter((event) => !counts[event]),
      "what never happened",
    ).toEqual([]);
  });
}
