import type { Connection } from "../load/connection.ts";
import { inLanes } from "../load/in-lanes.ts";
import type { Contestant, Target } from "../load/turn.ts";
import type { Sample } from "../sample/sample.ts";
import { expectStored } from "./edited-cases.ts";

/** The default of Fieldcase's feed, and of PouchDB's replication. */
export const pageSize = 100;

type Pulled = { id: string; data?: object };
type Page = { cases: Pulled[]; cursor: string; more: boolean };
type ReadPage = (
  connection: Connection,
  lane: number,
  limit: number,
  cursor?: string,
) => Promise<Page>;

/** A step is a new phone that follows a feed from its start to its end, and parses every page. */
export function puller(target: Target, sample: Sample, ids: string[], read: ReadPage): Contestant {
  async function pull(connection: Connection, lane: number, check?: (one: Pulled) => void) {
    const missing = new Set(ids);
    let page: Page | undefined;
    do {
      page = await read(connection, lane, pageSize, page?.cursor);
      for (const one of page.cases) {
        if (!one.data || !missing.delete(one.id)) throw new Error(`${one.id} came wrongly.`);
        check?.(one);
      }
    } while (page.more);
    if (missing.size > 0) throw new Error(`The feed left out ${missing.size} cases.`);
  }
  const compare = ({ id, data }: Pulled) =>
    expectStored(sample, { id, lane: 0, revision: 1 }, { revision: 1, data });
  return {
    target,
    step: pull,
    verify: () => inLanes(target.url, [0], (connection, lane) => pull(connection, lane, compare)),
  };
}
