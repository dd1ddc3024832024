import { expect, test } from "vitest";
import { createApi } from "../../src/index.ts";
import { procedures } from "../../src/rest/procedure-facts.ts";
import { fuzzTarget } from "./routes/fuzz-target.ts";
import { pageCalls } from "./routes/pages.ts";
import { setStage } from "./routes/stage.ts";
import { isChosen, seed } from "./seed.ts";

// Each request has a deadline of its own.
test("no mutated call makes the server fail, hang or crash", { timeout: 0 }, async () => {
  const stage = await setStage();
  const targets = Map.groupBy([...stage.calls, ...pageCalls()], (call) => call.target ?? call.name);
  const routes = createApi(stage.services)
    .routes.filter(({ method }) => method !== "ALL")
    .map(({ method, path }) => `${method} ${path.replace(/:(\w+)/g, "{$1}")}`);
  const missed = [...Object.keys(procedures), ...routes].filter((name) => !targets.has(name));
  expect(missed, "each procedure and route needs a row in permissions/table.ts").toEqual([]);

  const faults = [];
  const total = { sent: 0, served: 0 };
  for (const [target, calls] of targets) {
    if (!isChosen(target)) continue;
    const result = await fuzzTarget(stage, target, calls);
    faults.push(...result.faults);
    if (result.served === 0) faults.push(`No mutated call of ${target} got past validation.`);
    total.sent += result.sent;
    total.served += result.served;
  }

  expect(faults.length, faults.slice(0, 10).join("\n\n")).toBe(0);
  stage.server.expectWithinCap();
  expect(stage.server.stderr, "errors in the log").toBe("");
  const { sent, served } = total;
  console.info(
    `Seed ${seed}: ${sent} requests, ${served} mutants served, ${stage.server.peak()} MiB`,
  );
});
