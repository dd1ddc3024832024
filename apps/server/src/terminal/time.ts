import { addSeconds, parseDuration } from "@fieldcase/core";
import { InvalidArgumentError } from "commander";
import { z } from "zod";

export const timeHelp =
  "A time is an age (90m, 7d), a day in UTC (2031-03-03) or 2031-03-03T09:00:00Z.";
const isoTime = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

export function parseTime(text: string): string {
  const age = parseDuration(text);
  if (age !== undefined) return addSeconds(new Date(), -age).toISOString();
  if (!isoTime.safeParse(text).success) throw new InvalidArgumentError(timeHelp);
  return new Date(text).toISOString();
}
