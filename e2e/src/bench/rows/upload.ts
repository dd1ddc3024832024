import { fieldcaseUpload } from "../contestants/fieldcase.ts";
import { pouchdbUpload } from "../contestants/pouchdb.ts";
import { contest } from "../load/contest.ts";
import { connections } from "../load/turn.ts";
import { atLeast, type Bench, compare, type Row } from "./row.ts";

/** Plain and merged uploads take turns with one floor. */
export async function uploadRows(bench: Bench): Promise<Row[]> {
  const { options, sample, fieldcase, pouchdb: peer } = bench;
  const [plain, stale] = [options.rows.has("upload"), options.rows.has("merge")];
  const { updated, merged, floor, put } = await contest(
    {
      updated: plain ? await fieldcaseUpload(fieldcase, sample, "updated") : undefined,
      floor: await bench.floor.upload(sample),
      merged: stale ? await fieldcaseUpload(fieldcase, sample, "merged") : undefined,
      put: plain && peer.server ? await pouchdbUpload(peer.server, sample) : undefined,
    },
    { ...options, connections },
  );
  const by = "perSecond";
  const upload = { work: "uploading a whole case, one answer changed", by, ours: updated } as const;
  const merge = { work: "uploading it from a stale base, merged", by, ours: merged } as const;
  return [
    plain && compare({ ...upload, theirs: floor, goal: atLeast(0.7) }),
    plain && compare({ ...upload, theirs: put, peer, goal: atLeast(2) }),
    stale && compare({ ...merge, theirs: floor, goal: atLeast(0.5) }),
  ].filter((row) => row !== false);
}
