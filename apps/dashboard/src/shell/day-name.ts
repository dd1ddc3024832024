const format = new Intl.DateTimeFormat(undefined, {
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** "3 Mar", for the UTC day `2031-03-03`. */
export function dayName(day: string): string {
  return format.format(new Date(day));
}
