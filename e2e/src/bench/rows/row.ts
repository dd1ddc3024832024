import type { Fieldcase } from "../contestants/fieldcase.ts";
import type { Floor } from "../contestants/floor.ts";
import type { Pouchdb } from "../contestants/pouchdb.ts";
import type { Result } from "../load/contest.ts";
import type { Options } from "../options.ts";
import type { Sample } from "../sample/sample.ts";
import type { Peer } from "./peer.ts";

/** What the rows share. */
export type Bench = {
  options: Options;
  sample: Sample;
  fieldcase: Fieldcase;
  floor: Floor;
  pouchdb: Peer<Pouchdb>;
};

export type Goal = { bound: "at least" | "at most" | "under"; value: number };

/** A line of the table. A figure that was not measured is NaN. */
export type Row = {
  work: string;
  unit: "/s" | "ms" | "MB";
  figure: number;
  /** What the figure is divided by. Without it, the goal is for the figure itself. */
  beside?: { name: string; figure: number };
  /** Why a figure is missing. */
  excuse?: string;
  goal: Goal;
  results: Result[];
};

type Comparison = {
  work: string;
  by: "perSecond" | "p95Ms" | "stepMs";
  ours: Result | undefined;
  theirs: Result | undefined;
  /** Names the other side, also where it did not run. */
  peer?: Peer<unknown>;
  goal: Goal;
};

export function compare({ work, by, ours, theirs, peer, goal }: Comparison): Row {
  return {
    work,
    unit: by === "perSecond" ? "/s" : "ms",
    figure: ours?.[by] ?? Number.NaN,
    beside: { name: peer?.name ?? theirs?.name ?? "", figure: theirs?.[by] ?? Number.NaN },
    excuse: peer?.excuse,
    goal,
    results: [ours, theirs].filter((result) => result !== undefined),
  };
}

export function atLeast(value: number): Goal {
  return { bound: "at least", value };
}
