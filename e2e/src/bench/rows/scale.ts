import { atScale, casesPerDevice, scaleWorks } from "../contestants/at-scale.ts";
import { contest } from "../load/contest.ts";
import { connections, takeTurn } from "../load/turn.ts";
import { openInstallation } from "../programs/installation.ts";
import { foundTeam } from "../seed/team.ts";
import { type Bench, compare, type Row } from "./row.ts";

/** The smaller size has a server and a PostgreSQL of its own, so that the two can take turns. */
export async function scaleRows({ options, fieldcase }: Bench): Promise<Row[]> {
  await using installation = await openInstallation(options.program);
  const large = await atScale(fieldcase, options.cases);
  const small = await atScale(
    { installation, team: await foundTeam(installation) },
    options.cases / 10,
  );
  const [cases, devices] = [options.cases, options.cases / casesPerDevice].map((count) =>
    count.toLocaleString("en"),
  );
  const pace = { seconds: options.seconds / 2, rounds: options.rounds, connections };
  // One pass over everything first, as the smaller server is new, and cold it would flatter the ratio.
  for (const contestant of [...Object.values(large), ...Object.values(small)]) {
    await takeTurn(contestant, pace);
    await contestant.settle?.();
  }
  const rows: Row[] = [];
  for (const name of scaleWorks) {
    const { ours, theirs } = await contest({ ours: large[name], theirs: small[name] }, pace);
    const work = `${name}, p95 at ${cases} cases and ${devices} devices`;
    rows.push(compare({ work, by: "p95Ms", ours, theirs, goal: { bound: "at most", value: 1.5 } }));
  }
  return rows;
}
