import {
  dateText,
  dateTimeText,
  day,
  type Moment,
  readMoment,
  readTime,
} from "../runtime/moments.ts";
import { spend } from "../runtime/scope.ts";
import { toMoment } from "../runtime/values.ts";
import type { Definition, Definitions } from "./definition.ts";

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const weekdays = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const padded = (number: number, width = 2): string => String(number).padStart(width, "0");

const directives: Record<string, (date: Date) => string | number | undefined> = {
  "%Y": (date) => padded(date.getUTCFullYear(), 4),
  "%y": (date) => padded(date.getUTCFullYear() % 100),
  "%m": (date) => padded(date.getUTCMonth() + 1),
  "%n": (date) => date.getUTCMonth() + 1,
  "%b": (date) => months[date.getUTCMonth()],
  "%d": (date) => padded(date.getUTCDate()),
  "%e": (date) => date.getUTCDate(),
  "%a": (date) => weekdays[date.getUTCDay()],
  "%H": (date) => padded(date.getUTCHours()),
  "%h": (date) => date.getUTCHours(),
  "%M": (date) => padded(date.getUTCMinutes()),
  "%S": (date) => padded(date.getUTCSeconds()),
  "%3": (date) => padded(date.getUTCMilliseconds(), 3),
  "%%": () => "%",
};

/** In English and in the value's own time zone, so that every machine writes the same. */
const formatMoment: Definition = {
  takes: [2],
  run(given) {
    const [atom, format] = [given.atom(0), given.text(1)];
    const moment = toMoment(atom) ?? readTime(String(atom));
    if (!moment) return "";
    spend(given.scope, format.length);
    const date = new Date(moment.wall);
    return format.replace(/%./g, (found) => String(directives[found]?.(date) ?? found));
  },
};

function ofClock(write: (now: Moment) => string): Definition {
  return {
    takes: [0],
    varies: "clock",
    run: ({ scope: { view } }) => (view.now ? write(view.now) : ""),
  };
}

function ofMoment(write: (moment: Moment) => string): Definition {
  return {
    takes: [1],
    run(given) {
      const moment = toMoment(given.atom(0));
      return moment ? write(moment) : "";
    },
  };
}

export const dateFunctions: Definitions = {
  today: ofClock(dateText),
  now: ofClock(dateTimeText),
  date: ofMoment(dateText),
  "date-time": ofMoment(dateTimeText),
  "decimal-date-time": { takes: [1], run: (given) => given.number(0) },
  "decimal-time": {
    takes: [1],
    run(given) {
      const text = given.text(0);
      const wall = (readTime(text) ?? readMoment(text))?.wall ?? Number.NaN;
      return (((wall % day) + day) % day) / day;
    },
  },
  "format-date": formatMoment,
  "format-date-time": formatMoment,
};
