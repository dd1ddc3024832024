import { mutateBytes } from "../mutation/bytes.ts";
import { mutateInput } from "../mutation/inputs.ts";
import { mutateRequest } from "../mutation/requests.ts";
import { sharpestChanges } from "../mutation/sharpest.ts";
import { repeatedly } from "../mutation/values.ts";
import { randomFor, scaled } from "../seed.ts";
import { boundsOf, isBoundKept } from "./bounds.ts";
import { isServed } from "./judge.ts";
import { createProbe } from "./probe.ts";
import { render, renderBatch } from "./render.ts";

const isRead = ({ name, type }) => type === "query" || /^(GET|HEAD|OPTIONS) /.test(name);
const isOnCases = ({ name }) => /case|export|map|revision|held|change|review|schema/i.test(name);
const inputOf = async (call) => call.input ?? (await call.makeInput());

/** A refusal changes nothing, unless its edit is held or its input took a new code. */
const mayHaveWritten = (call, { status, text }) =>
  !isRead(call) && (call.makeInput || !(status >= 400) || text.includes("heldEditId"));

/** Makes a procedure's or route's valid calls, and then mutated ones. */
export async function fuzzTarget(stage, target, valid) {
  const probe = createProbe(stage.server, target);
  async function attempt(call, request) {
    const answer = await probe.send(request);
    if (mayHaveWritten(call, answer)) await stage.restore();
    return answer;
  }

  const starts = [...valid];
  for (const call of valid) {
    const input = await inputOf(call);
    const answer = await attempt(call, render(call, input));
    if (!isServed(call, answer)) probe.report("not valid", [render(call, input)], answer);
    if (!call.schema.properties?.cursor) continue;
    const page = await attempt(call, render(call, { ...input, limit: 1 }));
    const cursor = /"cursor":"(.+?)"/.exec(page.text)?.[1];
    if (cursor) starts.push(...Array(2).fill({ ...call, input: { ...input, limit: 1, cursor } }));
  }

  const [first] = valid;
  for (const { name, at, past } of boundsOf(first)) {
    const [within, beyond] = [await attempt(first, at), await attempt(first, past)];
    if (!isBoundKept(name, within, beyond)) probe.report(`${name} is unbounded`, [past], beyond);
  }
  for (const call of valid.filter((one) => one === first || one.makeInput)) {
    for (const change of sharpestChanges(call.schema, await inputOf(call))) {
      await attempt(call, render(call, change(await inputOf(call))));
    }
  }

  const served = await fuzzAtRandom(stage, target, starts, probe);
  return { faults: probe.faults, sent: probe.sent, served };
}

async function fuzzAtRandom(stage, target, starts, probe) {
  const [first] = starts;
  const reads = stage.calls.filter((call) => isRead(call) && isOnCases(call) === isOnCases(first));
  const members = Object.keys(first.schema.properties ?? {}).length;
  const rounds = scaled(15 + 5 * members + (first.target ? 2 : 20) * (starts.length - 1));
  let served = 0;
  // Where few mutants get through, it goes on until some have.
  for (probe.round = 1; probe.round <= rounds + (served < 3 ? 200 : 0); probe.round++) {
    const random = randomFor(target, probe.round);
    const call = starts[probe.round % starts.length];
    const request = mutatedRequest(random, call, await inputOf(call), stage.known);
    const answer = await probe.send(request);
    if (isServed(call, answer)) served++;
    if (!mayHaveWritten(call, answer)) continue;
    // What was stored may break whatever reads it later.
    for (const read of [random.pick(reads), random.pick(reads)]) {
      await probe.send(render(read, read.input), request);
    }
    await stage.restore();
  }
  return served;
}

function mutatedRequest(random, call, input, known) {
  const mutated = () =>
    repeatedly(random, input, (_, value) => mutateInput(random, value, call.schema, known));
  if (call.type && random.chance(0.08)) return renderBatch(random, call, mutated);
  if (call.body?.length > 0 && random.chance(0.5)) {
    return render({ ...call, body: repeatedly(random, call.body, mutateBytes) }, input);
  }
  const hasMembers = Object.keys({ ...call.schema.properties, ...input }).length > 0;
  if (random.chance(hasMembers ? 0.7 : 0.1)) return render(call, mutated());
  return repeatedly(random, render(call, input), mutateRequest);
}
