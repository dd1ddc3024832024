import { type Contestant, type Figures, type Pace, percentile, takeTurn } from "./turn.ts";

/** Medians over the rounds, with the slowest and the fastest round's rate. */
export type Result = Figures & { name: string; range: [number, number] };

/** Runs the contestants in turns, so that a slow spell of the machine hits them alike. */
export async function contest<Key extends string>(
  entries: Record<Key, Contestant | undefined>,
  pace: Pace & { rounds: number },
): Promise<Partial<Record<Key, Result>>> {
  const runs = Object.entries<Contestant | undefined>(entries).flatMap(([key, contestant]) =>
    contestant ? [{ key, contestant, turns: [] as Figures[] }] : [],
  );
  const order = [...runs];
  // Round 0 warms up.
  for (let round = 0; round <= pace.rounds; round++) {
    for (const { contestant, turns } of order) {
      const figures = await blaming(contestant, () => takeTurn(contestant, pace));
      if (round > 0) turns.push(figures);
      await contestant.settle?.();
    }
    order.push(...order.splice(0, 1));
  }
  for (const { contestant } of runs) await blaming(contestant, async () => contestant.verify?.());
  const results = runs.map(({ key, contestant, turns }) => [key, summarize(contestant, turns)]);
  return Object.fromEntries(results);
}

function blaming<Value>({ target }: Contestant, work: () => Promise<Value>): Promise<Value> {
  return work().catch((cause: unknown) => {
    throw new Error(`The run of ${target.name} failed.`, { cause });
  });
}

function summarize({ target }: Contestant, turns: Figures[]): Result {
  const all = (figure: keyof Figures) => turns.map((turn) => turn[figure]);
  const median = (figure: keyof Figures) => percentile(all(figure), 0.5);
  return {
    name: target.name,
    range: [Math.min(...all("perSecond")), Math.max(...all("perSecond"))],
    perSecond: median("perSecond"),
    p95Ms: median("p95Ms"),
    stepMs: median("stepMs"),
    serverCpu: median("serverCpu"),
    postgresCpu: median("postgresCpu"),
    driverCpu: median("driverCpu"),
  };
}
