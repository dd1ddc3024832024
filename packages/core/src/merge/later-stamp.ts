import type { Side } from "./shape.ts";

/** Of two end stamps the later, and the server's where they name the same moment. */
export function laterStamp(mine: Side, theirs: Side): Side {
  return momentOf(mine) > momentOf(theirs) ? mine : theirs;
}

function momentOf(stamp: Side): number {
  if (typeof stamp !== "string") return -Infinity;
  const [, date, time = "00:00", hours = "+00", minutes = "00"] =
    /^([\d-]{10})(?:T([\d:.]+)(?:Z|([+-]\d\d):?(\d\d)?)?)?$/.exec(stamp) ?? [];
  // Without an offset it counts as UTC, so that devices in all time zones pick the same one.
  const moment = Date.parse(`${date}T${time}${hours}:${minutes}`);
  return Number.isNaN(moment) ? -Infinity : moment;
}
