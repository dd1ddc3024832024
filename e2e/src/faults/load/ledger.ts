export type Mark = { _id: string; by: string };
export type Tally = { name: string; photo?: string; marks: Mark[] };
export type Case = { id: string; revision: number; data: Tally };

/** An attempt that told the device nothing. `status` is 0 when no answer came at all. */
export type Setback = { status: number; code?: string; retryAfter?: string | null };

/** What a device asked for, in terms from which the checker can work out the result by itself. */
export type Intent =
  | { kind: "create"; data: Tally }
  | { kind: "update"; mark: Mark }
  | { kind: "photo"; bytes: Buffer };

export type Answer = {
  outcome?: string;
  case?: Omit<Case, "data"> & { data?: Tally };
  /** An image's. */
  id?: string;
};

export type Write = Intent & {
  setbacks: Setback[];
  answer?: Answer;
  /** Sends the same key and body until they are answered. */
  send(): Promise<Answer>;
};

/** Every write that any device has sent. It is kept outside the processes that get killed. */
export class Ledger {
  readonly writes: Write[] = [];
  /** Of reads and writes alike. */
  readonly setbacks: Setback[] = [];

  get unanswered(): Write[] {
    return this.writes.filter(({ answer }) => !answer);
  }

  /** How many writes from this one on were acknowledged with each outcome. */
  countFrom(first: number): Record<"created" | "updated" | "merged" | "photo", number> {
    const outcomes = this.writes
      .slice(first)
      .flatMap(({ kind, answer }) => (answer ? [answer.outcome ?? kind] : []));
    const count = (outcome: string): number => outcomes.filter((one) => one === outcome).length;
    return {
      created: count("created"),
      updated: count("updated"),
      merged: count("merged"),
      photo: count("photo"),
    };
  }
}
