const secondsPer = { d: 86_400, h: 3_600, m: 60, s: 1 };
const tenYears = 3_650 * secondsPer.d;

/** Reads `90s`, `15m`, `24h`, `30d` or `0` as seconds, up to ten years. */
export function parseDuration(text: string): number | undefined {
  if (text.trim() === "0") return 0;
  const [, count, unit] = /^(\d+)([smhd])$/.exec(text.trim()) ?? [];
  const seconds = Number(count) * secondsPer[unit as keyof typeof secondsPer];
  return seconds <= tenYears ? seconds : undefined;
}

/** The inverse of `parseDuration`, in the largest unit that is exact. */
export function formatDuration(seconds: number): string {
  const unit = Object.entries(secondsPer).find(([, size]) => seconds > 0 && seconds % size === 0);
  return unit ? `${seconds / unit[1]}${unit[0]}` : "0";
}

export function addSeconds(time: Date, seconds: number): Date {
  return new Date(time.getTime() + seconds * 1_000);
}

export function earliest(a: Date, b: Date): Date {
  return a < b ? a : b;
}
