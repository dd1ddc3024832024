import { isDeepStrictEqual } from "node:util";
import { casesPath, type Device } from "./device.ts";
import type { Follower } from "./follower.ts";
import type { Case, Ledger, Tally, Write } from "./ledger.ts";
import { ask } from "./sql.ts";

export type Evidence = { ledger: Ledger; reader: Device; followers: Follower[]; database: string };

/** Compares the server with the ledger, and says what is wrong. Call it when nothing writes. */
export async function findFaults(evidence: Evidence): Promise<string[]> {
  const faults: string[] = [];
  // The repeats come first, so that the other checks see what a repeat has applied again.
  for (const check of [repeats, histories, photos, strays, feeds, failures]) {
    for await (const fault of check(evidence)) faults.push(fault);
  }
  return faults;
}

/** As if every answer had been lost on its way. */
async function* repeats({ ledger }: Evidence): AsyncGenerator<string> {
  for (const { kind, answer, send } of ledger.writes) {
    const again = await send().catch(String);
    if (!isDeepStrictEqual(again, answer)) {
      yield `repeat: a ${kind} was answered ${show(answer)}, and then ${show(again)}`;
    }
  }
}

/** A case has one revision for each acknowledged write, which holds what the writes so far make. */
async function* histories({ ledger, reader }: Evidence): AsyncGenerator<string> {
  const edits = ledger.writes.filter(({ answer }) => answer?.case);
  const revisionOf = ({ answer }: Write): number => answer?.case?.revision ?? 0;
  for (const [id, writes] of Map.groupBy(edits, ({ answer }) => answer?.case?.id)) {
    let expected: Tally = { name: "", marks: [] };
    for (const [at, write] of writes.sort((a, b) => revisionOf(a) - revisionOf(b)).entries()) {
      if (revisionOf(write) !== at + 1) {
        yield `revision: write ${at + 1} to ${id} was answered with revision ${revisionOf(write)}`;
      }
      expected = applied(expected, write);
      const stored = await readCase(reader, `${id}/revisions/${revisionOf(write)}`);
      if (!isSame(stored?.data, expected)) {
        yield `lost: revision ${revisionOf(write)} of ${id} is ${show(stored?.data)}, not ${show(expected)}`;
      }
    }
    const latest = await readCase(reader, `${id}`);
    if (latest?.revision !== writes.length || !isSame(latest.data, expected)) {
      yield `latest: after ${writes.length} writes ${id} is at ${latest?.revision}, with ${show(latest?.data)}`;
    }
  }
}

async function* photos({ ledger, reader }: Evidence): AsyncGenerator<string> {
  for (const write of ledger.writes) {
    if (write.kind !== "photo") continue;
    const path = `/api/v1/images/${write.answer?.id}`;
    const [original, thumb] = await Promise.all([
      reader.call(path),
      reader.call(`${path}?size=thumb`),
    ]);
    if (!original.bytes.equals(write.bytes) || thumb.status !== 200) {
      yield `lost: ${path} answers ${original.status} with ${original.bytes.length} bytes, and its preview ${thumb.status}`;
    }
  }
}

/** What was applied twice, under an id that no device knows, shows only in the tables. */
async function* strays({ ledger, database }: Evidence): AsyncGenerator<string> {
  const count = (...kinds: string[]) => ledger.writes.filter((w) => kinds.includes(w.kind)).length;
  const expected = {
    cases: count("create"),
    revisions: count("create", "update"),
    "images where uploaded_at is not null": count("photo"),
    held_edits: 0,
  };
  for (const [rows, wanted] of Object.entries(expected)) {
    const [found] = await ask<{ count: number }>(database, `select count(*)::int from ${rows}`);
    if (found?.count !== wanted) yield `count: ${found?.count} ${rows}, not ${wanted}`;
  }
}

async function* feeds({ ledger, followers }: Evidence): AsyncGenerator<string> {
  const ids = ledger.writes.flatMap(({ answer }) => answer?.case?.id ?? []);
  for (const follower of followers) {
    await follower.catchUp();
    for (const [id, { length }] of Map.groupBy(ids, (one) => one)) {
      const held = follower.cases.get(id)?.revision;
      if (held !== length) yield `feed: a follower holds ${id} at ${held}, not ${length}`;
    }
  }
}

/** No answer at all, or a proxy's 502, is what a fault may cause. Fieldcase itself says 503. */
async function* failures({ ledger }: Evidence): AsyncGenerator<string> {
  const wrong = ledger.setbacks.filter(
    ({ status, retryAfter }) => status !== 0 && status !== 502 && !(status === 503 && retryAfter),
  );
  for (const setback of new Set(wrong.map(show))) yield `failure: ${setback}`;
}

function applied(data: Tally, write: Write): Tally {
  if (write.kind === "create") return write.data;
  if (write.kind === "photo") return data;
  return { ...data, marks: [...data.marks.filter(({ by }) => by !== write.mark.by), write.mark] };
}

/** The order of rows is the merge's business, and has tests of its own. */
function isSame(stored: Tally | undefined, expected: Tally): boolean {
  const unordered = (data: Tally) => ({ ...data, marks: new Set(data.marks) });
  return stored !== undefined && isDeepStrictEqual(unordered(stored), unordered(expected));
}

async function readCase(reader: Device, path: string): Promise<Case | undefined> {
  return JSON.parse(String((await reader.call(`${casesPath}/${path}`)).bytes)).case;
}

function show(value: unknown): string {
  return JSON.stringify(value) ?? "missing";
}
