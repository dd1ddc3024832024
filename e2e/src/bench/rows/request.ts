import { startBetterAuth } from "../contestants/better-auth.ts";
import { fieldcaseRequest } from "../contestants/fieldcase.ts";
import { contest } from "../load/contest.ts";
import { connections } from "../load/turn.ts";
import { tryPeer } from "./peer.ts";
import { atLeast, type Bench, compare, type Row } from "./row.ts";

export async function requestRows({ options, fieldcase, floor }: Bench): Promise<Row[]> {
  await using peer = await tryPeer("Better Auth", options.peers, () =>
    startBetterAuth(fieldcase.installation),
  );
  const results = await contest(
    {
      ours: await fieldcaseRequest(fieldcase),
      floor: floor.request,
      peer: await peer.server?.request(),
    },
    { ...options, connections },
  );
  const row = { work: "an authenticated request", by: "perSecond", ours: results.ours } as const;
  return [
    compare({ ...row, theirs: results.floor, goal: atLeast(0.6) }),
    compare({ ...row, theirs: results.peer, peer, goal: atLeast(10) }),
  ];
}
