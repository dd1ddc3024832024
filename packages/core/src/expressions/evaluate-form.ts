import type { Configuration, Option } from "../configurations/configuration.ts";
import { fieldTrail } from "../configurations/field-trail.ts";
import type { Pointer } from "../json/pointer.ts";
import type { JsonObject } from "../json/value.ts";
import { expressionLimits } from "./expression-fault.ts";
import { unlessTooLarge } from "./runtime/budget.ts";
import { type Located, locate } from "./runtime/locate.ts";
import { localMoment } from "./runtime/moments.ts";
import { Pass } from "./runtime/pass.ts";
import { fillText, isRequired, offeredOptions } from "./runtime/questions.ts";
import { toNumber } from "./runtime/values.ts";
import { View } from "./runtime/view.ts";
import { answerFault } from "./submit-faults.ts";

/** What a form shows for one state of a case. Nothing is worked out until it is asked for. */
export type FormState = {
  /** False also where a group or a row around it is irrelevant. */
  isRelevant(path: Pointer): boolean;
  isRequired(path: Pointer): boolean;
  /** What a submit would say of this answer, if it is relevant. */
  faultAt(path: Pointer, language?: string): string | undefined;
  /** The options on offer, for a `choice` or `choices`. */
  optionsAt(path: Pointer): Option[] | undefined;
  /** How many rows a repeat with a `rowCount` asks for. */
  rowCountAt(path: Pointer): number | undefined;
  /** Puts answers in place of each `${key}`, as seen from `path`. */
  fillLabel(path: Pointer, text: string, language?: string): string;
};

/** A rule that cannot be worked out hides nothing and demands nothing. */
export function evaluateForm(configuration: Configuration, data: JsonObject, now: Date): FormState {
  const view = new View(new Pass(configuration, data), localMoment(now));

  /** Remembered, so that a page which is drawn again does not use up the budget. */
  function byPath<Result>(
    work: (located: Located) => Result,
    fallback: (path: Pointer) => Result,
  ): (path: Pointer) => Result {
    const known = new Map<Pointer, Result>();
    return (path) => {
      if (!known.has(path)) {
        const result = unlessTooLarge(
          () => work(locate(view.pass, path)),
          () => fallback(path),
        );
        known.set(path, result);
      }
      return known.get(path) as Result;
    };
  }

  const isRelevant = ({ node, isRow }: Located): boolean =>
    node.parent && !isRow ? view.isFieldRelevant(node.parent, node.place) : view.isRelevant(node);

  const faultsByLanguage = new Map<string | undefined, (path: Pointer) => string | undefined>();

  return {
    faultAt(path, language) {
      const faultAt =
        faultsByLanguage.get(language) ??
        byPath(
          (located) =>
            isRelevant(located) ? answerFault(view, located.node, language) : undefined,
          () => undefined,
        );
      faultsByLanguage.set(language, faultAt);
      return faultAt(path);
    },
    isRelevant: byPath(isRelevant, () => true),
    isRequired: byPath(
      (located) => !located.isRow && isRelevant(located) && isRequired(view, located.node),
      () => false,
    ),
    optionsAt: byPath(
      ({ node }) => offeredOptions(view, node),
      (path) => {
        const field = fieldTrail(configuration.fields, path).at(-1)?.field;
        return field && "options" in field ? field.options : undefined;
      },
    ),
    rowCountAt: byPath(
      ({ node }) => {
        const { field, rules } = node.place;
        const result = rules.rowCount && view.resultOf(rules.rowCount, node);
        if (result === undefined || field.type !== "repeat") return undefined;
        const most = Math.min(field.maxRows ?? Infinity, expressionLimits.rowCount);
        return Math.min(Math.max(Math.trunc(toNumber(result)) || 0, 0), most);
      },
      () => undefined,
    ),
    fillLabel(path, text, language) {
      if (!text.includes("${")) return text;
      return unlessTooLarge(
        () => fillText(view, locate(view.pass, path).node, text, language),
        () => text,
      );
    },
  };
}
