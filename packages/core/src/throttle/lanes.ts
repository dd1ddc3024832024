/** So many guesses may fail within so many seconds of the first. */
export type Allowance = { guesses: number; seconds: number };

/** One address cannot use up an account's allowance, nor one account's guesser an address's. */
export const allowances = {
  place: { guesses: 10, seconds: 900 },
  account: { guesses: 100, seconds: 3_600 },
  address: { guesses: 100, seconds: 900 },
} as const satisfies Record<string, Allowance>;

export type Counter = Allowance & { key: string };
export type Count = { guesses: number; endsAt: Date };

/** An attempt goes through one lane, and a failure counts on each of its counters. */
export type Lane = Counter[];

/** A device, a browser or an address, and whether the account has signed in from there before. */
export type Place = { name: string; isFamiliar: boolean };

/**
 * A familiar place has a lane of its own, which no stranger can fill. Those lanes share a bound, as
 * whoever once knew the password can have made any number of places familiar. The last lane is
 * everybody's, and is shared with the rest of the account and the address.
 */
export function lanesFor(account: string, address: Place, others: Place[]): Lane[] {
  const at = ({ name }: Place) => ({ key: `${name} ${account}`, ...allowances.place });
  const allFamiliar = { key: `familiar ${account}`, ...allowances.account };
  const familiar = [...others, address].filter(({ isFamiliar }) => isFamiliar);
  return [
    ...familiar.map((place) => [at(place), allFamiliar]),
    [
      at(address),
      { key: `account ${account}`, ...allowances.account },
      { key: address.name, ...allowances.address },
    ],
  ];
}

export type LaneVerdict = { kind: "open"; lane: Lane } | { kind: "wait"; seconds: number };

export function chooseLane(
  lanes: Lane[],
  countOf: (key: string) => Count | undefined,
  now: Date,
): LaneVerdict {
  const waitAt = ({ key, guesses }: Counter) => {
    const count = countOf(key);
    if (!count || count.guesses < guesses) return 0;
    return Math.max(0, Math.ceil((count.endsAt.getTime() - now.getTime()) / 1_000));
  };
  const waits = lanes.map((lane) => Math.max(...lane.map(waitAt)));
  const lane = lanes[waits.indexOf(0)];
  return lane ? { kind: "open", lane } : { kind: "wait", seconds: Math.min(...waits) };
}
