export type UsageDay = { day: string; served: number; refused: number };

/** Usage is counted by the UTC day, written `2026-03-31`. */
export function dayOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}

export function isLaterDay(instant: Date, than: Date): boolean {
  const dayNumber = (at: Date) => Math.floor(at.getTime() / 86_400_000);
  return dayNumber(instant) > dayNumber(than);
}

/** Oldest first, ending with today. */
export function lastDays(count: number, now: Date): string[] {
  return Array.from({ length: count }, (_, index) =>
    dayOf(new Date(now.getTime() - (count - 1 - index) * 86_400_000)),
  );
}
