import { labelText } from "../../configurations/label-text.ts";
import { chosenValues, optionIndex } from "../runtime/answers.ts";
import { single, targetOf } from "../runtime/scope.ts";
import { toText, wordsOf } from "../runtime/values.ts";
import type { Definitions, Operands } from "./definition.ts";

/** Taken from the answer itself where there is one, since a value may hold a space. */
function selection(given: Operands): string[] {
  const value = given.value(0);
  const text = toText(single(given.scope, value));
  const node = Array.isArray(value) ? value[0] : undefined;
  if (!node || !("options" in node.place.field)) return wordsOf(text);
  return chosenValues(given.scope.view.answerAt(node));
}

export const choiceFunctions: Definitions = {
  selected: { takes: [2], run: (given) => selection(given).includes(given.text(1).trim()) },
  "selected-at": {
    takes: [2],
    run: (given) => selection(given)[Math.trunc(given.number(1))] ?? "",
  },
  "count-selected": { takes: [1], run: (given) => selection(given).length },
  "jr:choice-name": {
    takes: [2],
    run(given) {
      const { field } = targetOf(given.scope, given.call);
      const option = "options" in field ? field.options[optionIndex(field, given.text(0))] : null;
      return labelText(option?.label, given.scope.view.pass.language);
    },
  },
};
