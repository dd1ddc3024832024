import { textFormats } from "../../configurations/text-formats.ts";

const minute = 60_000;
export const day = 24 * 60 * minute;

/** `wall` is what a clock there shows, in milliseconds since 1970; `offset` is its lead on UTC. */
export type Moment = { wall: number; offset: number };

const timeParts = /^(\d\d):(\d\d)(?::([\d.]+))?(?:Z|([+-])(\d\d):?(\d\d)?)?$/;

/** A time of day, as a moment on the first day of 1970. */
export function readTime(text: string): Moment | undefined {
  const parts = textFormats.time.fits(text) && timeParts.exec(text);
  if (!parts) return undefined;
  const [, hours, minutes, seconds = 0, sign, zoneHours = 0, zoneMinutes = 0] = parts;
  return {
    wall: (Number(hours) * 60 + Number(minutes)) * minute + Math.round(Number(seconds) * 1000),
    offset: (sign === "-" ? -minute : minute) * (Number(zoneHours) * 60 + Number(zoneMinutes)),
  };
}

/** A date, or a date and time. Without an offset it is UTC, wherever this runs. */
export function readMoment(text: string): Moment | undefined {
  const date = text.slice(0, 10);
  if (!textFormats.date.fits(date)) return undefined;
  const midnight = Date.parse(date);
  if (text === date) return { wall: midnight, offset: 0 };
  const time = text[10] === "T" ? readTime(text.slice(11)) : undefined;
  return time && { wall: midnight + time.wall, offset: time.offset };
}

export function daysOf({ wall, offset }: Moment): number {
  return (wall - offset) / day;
}

/** Nothing outside the years 0 to 9999, which a date answer could not hold. */
export function momentOfDays(days: number): Moment | undefined {
  const wall = Math.round(days * day);
  const year = new Date(wall).getUTCFullYear();
  return year >= 0 && year <= 9999 ? { wall, offset: 0 } : undefined;
}

/** `now` in the time zone of the machine that runs this. */
export function localMoment(now: Date): Moment {
  const offset = Math.round(-now.getTimezoneOffset()) * minute;
  return { wall: now.getTime() + offset, offset };
}

/** The clock here, in UTC, and at the world's first and last time zones: every date that it is. */
export function momentsOnEarth(now: Date): Moment[] {
  const walls = [0, 14, -12].map((hours) => now.getTime() + hours * 60 * minute);
  return [localMoment(now), ...walls.map((wall) => ({ wall, offset: 0 }))];
}

export function dateText({ wall }: Moment): string {
  return new Date(wall).toISOString().slice(0, 10);
}

export function dateTimeText({ wall, offset }: Moment): string {
  const lead = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  const zone = offset === 0 ? "Z" : `${offset < 0 ? "-" : "+"}${lead}`;
  return new Date(wall).toISOString().replace(/(\.000)?Z$/, zone);
}
