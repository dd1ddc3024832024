const minute = 60_000;
const day = 24 * 60 * minute;

/** Each unit is used until the count reaches `below`. */
const units = [
  { unit: "minute", length: minute, below: 60 },
  { unit: "hour", length: 60 * minute, below: 24 },
  { unit: "day", length: day, below: 45 },
  { unit: "month", length: 30.44 * day, below: 12 },
] as const;

// Relative times stand inside English sentences; exact ones follow the reader's own conventions.
const relative = new Intl.RelativeTimeFormat("en");
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });

export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  if (distance < minute) return "just now";
  const sign = Math.sign(time - now);
  for (const { unit, length, below } of units) {
    const count = Math.round(distance / length);
    if (count < below) return relative.format(sign * count, unit);
  }
  return relative.format(sign * Math.round(distance / (365.25 * day)), "year");
}

export function exactTime(time: number): string {
  return exact.format(time);
}

/** A date with no time of day is the same date in every time zone. */
export function calendarDate(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return iso;
  return date.toLocaleDateString(undefined, { dateStyle: "medium", timeZone: "UTC" });
}

/** Keeps the clock of the place where the answer was given, rather than moving it to the reader's. */
export function localDateTime(iso: string): string {
  const [, date, clock, offset] = /^(.+)T([\d:]+)(?:[.,]\d+)?(Z|[+-][\d:]+)?$/.exec(iso) ?? [];
  if (!date) return iso;
  const zone = offset ? ` UTC${offset.replace("Z", "")}` : "";
  return `${calendarDate(date)}, ${clock}${zone}`;
}
