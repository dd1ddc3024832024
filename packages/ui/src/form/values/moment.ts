import type { Json } from "@fieldcase/core";

export type MomentType = "date" | "time" | "datetime";

/** An ISO 8601 answer in its parts, each as it was written. Any of them may be empty. */
export type Moment = { date: string; clock: string; fraction: string; offset: string };

export function readMoment(type: MomentType, value: Json | undefined): Moment {
  const text = typeof value === "string" ? value : "";
  const [date = "", time = ""] = type === "time" ? ["", text] : text.split("T");
  const [, clock = "", fraction = "", offset = ""] = /^([\d:]*)(\.\d+)?(.*)$/.exec(time) ?? [];
  return { date, clock, fraction, offset };
}

/** With a part missing this is no valid answer, but it keeps the other parts. */
export function writeMoment(type: MomentType, { date, clock, fraction, offset }: Moment): string {
  if (type === "date") return date;
  const time = clock + fraction + offset;
  return type === "time" ? time : `${date}T${time}`;
}

/** No input shows a fraction of a second, so it stays for as long as its second does. */
export function withClock(moment: Moment, clock: string): Moment {
  const sameSecond = clock.slice(5) === moment.clock.slice(5);
  return { ...moment, clock, fraction: sameSecond ? moment.fraction : "" };
}

/** This device's offset at that moment, which summer time may make another than today's. */
export function localOffset({ date, clock }: Moment): string {
  const then = new Date(`${date}T${clock || "12:00"}`).getTimezoneOffset();
  return offsetText(-Math.round(Number.isNaN(then) ? new Date().getTimezoneOffset() : then));
}

function offsetText(minutes: number): string {
  const parts = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60];
  return (minutes < 0 ? "-" : "+") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const wholeHours = Array.from({ length: 27 }, (_, at) => at - 12);
const brokenHours = [-9.5, -3.5, -2.5, 3.5, 4.5, 5.5, 5.75, 6.5, 8.75, 9.5, 10.5, 12.75, 13.75];

export const offsetsInUse: string[] = [...wholeHours, ...brokenHours]
  .sort((a, b) => a - b)
  .map((hours) => offsetText(hours * 60));

export function offsetName(offset: string): string {
  if (offset === "") return "Local time";
  return offset === "Z" ? "UTC" : `UTC${offset}`;
}
