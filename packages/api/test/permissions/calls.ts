import { audiences } from "./audiences.ts";

/** One entry for each procedure or route that a row names. */
export function callsIn(table) {
  return table.flatMap(callsOf);
}

function callsOf([names, audience, input, refusal]) {
  const listed = names.split(", ");
  return listed.map((short) => ({
    name: short.replace("~", "cases/{configuration}/{id}").replace(/ (?!\/)/, " /api/v1/"),
    ignoresCookie: short.includes(" ") && !listed[0].includes(" "),
    audience,
    input,
    refusal,
  }));
}

/** "ok", or the status with which this caller is refused. */
export function expectation({ audience, ignoresCookie }, caller) {
  return audiences[audience][ignoresCookie && caller.endsWith("*") ? "nobody" : caller];
}
