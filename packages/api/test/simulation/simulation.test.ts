import { expect, test } from "vitest";
import { mustHappen } from "./must-happen.ts";
import { protocolDevice } from "./protocol-device.ts";
import { simulate } from "./simulate.ts";

const operations = Number(process.env.SIMULATION_OPERATIONS ?? 1_000);
const seed = Number(process.env.SIMULATION_SEED ?? 1);

test(`over a bad network every edit is applied once or held, and every device ends equal to the server (seed ${seed})`, {
  timeout: 600_000 + operations * 500,
}, async () => {
  const isLong = process.env.SIMULATION_OPERATIONS !== undefined;
  const report = (line: string) => isLong && process.stdout.write(`${line}\n`);
  const counts = await simulate({
    seed,
    operations,
    kinds: [protocolDevice],
    mustHappen,
    onProgress: (done) => report(`${done} operations checked, ${Math.round(process.uptime())} s`),
  });
  report(JSON.stringify(counts, Object.keys(counts).sort(), 2));
  expect(
    mustHappen.filter((event) => !counts[event]),
    "what never happened",
  ).toEqual([]);
});
