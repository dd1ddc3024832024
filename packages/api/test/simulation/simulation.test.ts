import { expect, test } from "vitest";
import { protocolDevice } from "./protocol-device.ts";
import { simulate } from "./simulate.ts";

const operations = Number(process.env.SIMULATION_OPERATIONS ?? 1_000);
const seed = Number(process.env.SIMULATION_SEED ?? 1);

/** A run that never reached one of these proves less than it claims. */
const mustHappen = [
  ...["late", "lost", "overtaken", "doubled"].map((fault) => `request ${fault}`),
  ...["lost", "overtaken"].map((fault) => `response ${fault}`),
  ...["created", "updated", "merged", "resolved", "discarded", "repeat answered", "replaces"],
  ...["newer_version_exists", "case_under_review", "case_deleted", "not_found"].map(
    (code) => `held: ${code}`,
  ),
  ...["token renewed", "device revoked", "invalid_user_token", "user_token_expired"],
  ...["feed page with more", "removed in the feed", "commit overtaken"],
  ...["submit", "publish", "return", "resolve", "discard"].map((action) => `staff: ${action}`),
  ...["delete", "restore", "add person", "remove person", "hand over"].map(
    (action) => `staff: ${action}`,
  ),
  ...["edit applied", "edit held and declined", "edit retyped on its device"],
];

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
