import type { Configuration } from "../configurations/configuration.ts";
import type { FaultList } from "../configurations/fault-list.ts";
import { validateData } from "../configurations/validate-data.ts";
import { expressionLimits } from "./expression-fault.ts";
import { findCycles } from "./rules/cycles.ts";
import { hasLogic, logicOf } from "./rules/logic.ts";
import type { Place } from "./rules/places.ts";

const tooMuchLogic =
  `A form's expressions can have ${expressionLimits.sizePerForm} characters in all. ` +
  "A pattern counts once more, with its repetitions written out.";

/** Adds the faults of a well-formed configuration's expressions and defaults. */
export function checkLogic(configuration: Configuration, list: FaultList): void {
  if (!hasLogic(configuration)) return;
  const { faults, rules, places, isTooLarge } = logicOf(configuration);
  if (isTooLarge) list.add(tooMuchLogic);
  const report = ({ trail }: Place, member: string, message: string): void =>
    list.add(message, ...trail.flatMap(({ index }) => ["fields", index]), member);

  for (const { place, member, message } of [...faults, ...findCycles(rules)]) {
    report(place, member, message);
  }
  for (const place of places) {
    const { field } = place;
    if (field.default === undefined) continue;
    const alone = { ...configuration, fields: [{ ...field, key: "answer" }] };
    const [fault] = validateData(alone, { answer: field.default });
    if (fault) report(place, "default", fault.message);
  }
}
