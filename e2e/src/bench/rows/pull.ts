import { randomUUID } from "node:crypto";
import { fieldcasePull } from "../contestants/fieldcase.ts";
import { pouchdbPull } from "../contestants/pouchdb.ts";
import { contest } from "../load/contest.ts";
import { connections } from "../load/turn.ts";
import { type Bench, compare, type Row } from "./row.ts";

export async function pullRows({
  options,
  sample,
  fieldcase,
  pouchdb: peer,
}: Bench): Promise<Row[]> {
  const ids = Array.from({ length: options.cases / 100 }, () => randomUUID());
  const entries = {
    ours: await fieldcasePull(fieldcase, sample, ids),
    theirs: peer.server && (await pouchdbPull(peer.server, sample, ids)),
  };
  const rows: Row[] = [];
  for (const phones of [1, connections]) {
    const pace = { seconds: options.seconds / 2, rounds: options.rounds, connections: phones };
    const { ours, theirs } = await contest(entries, pace);
    const who = phones === 1 ? "a new phone" : `${phones} new phones at once, each`;
    const work = `${who} pulling ${ids.length.toLocaleString("en")} such cases`;
    const goal = { bound: "under", value: 1 } as const;
    rows.push(compare({ work, by: "stepMs", ours, theirs, peer, goal }));
  }
  return rows;
}
