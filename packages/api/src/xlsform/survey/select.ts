import type { Field, Option } from "@fieldcase/core";
import { quote } from "../report.ts";
import type { Row } from "../sheets/row.ts";
import type { SurveyContext } from "./context.ts";
import { takeExpression } from "./expression-text.ts";
import type { Blank, Select } from "./question-types.ts";

export function selectOf(select: Select, row: Row, context: SurveyContext): Blank {
  const { type, source, list, orOther } = select;
  let choiceFilter = takeExpression(row, "choice_filter");
  // With this appearance, the list only names the columns of a file.
  const isSearch = /\bsearch ?\(/.test(row.peek("appearance") ?? "");
  const found = source === "file" || isSearch ? undefined : context[source].find(list);
  if (!found) {
    if (source === "choices" && !isSearch) {
      const cause = list
        ? `The sheet “choices” has no list ${quote(list)}.`
        : "The type needs the name of a list, as in “select_one yes_no”.";
      context.report.error(row.at("type"), cause);
    } else {
      row.take("appearance");
      const effect = `so the answer is typed in as text${choiceFilter ? ", without the choice_filter" : ""}`;
      context.report.warn(
        row.at("type"),
        `The choices come from ${quote(list)}, which is no list in this workbook, ${effect}. To offer them, copy them to the sheet “choices”.`,
      );
    }
    return { type: "text" };
  }

  const firsts = new Map<Option["value"], Option>();
  for (const option of found) if (!firsts.has(option.value)) firsts.set(option.value, option);
  const options = [...firsts.values()];
  if (choiceFilter && options.length < found.length) {
    // A value is one option, which is on offer when any of its rows passes the filter.
    const name = `${source}-${Object.keys(context.lists).length + 1}`;
    const again = found.filter((option) => firsts.get(option.value) !== option);
    context.lists[name] = again;
    choiceFilter = `(${choiceFilter}) or selected(join(' ', instance('${name}')/root/item[${choiceFilter}]/name), name)`;
  }
  if (orOther && !firsts.has("other")) {
    options.push({ value: "other", label: "Other" });
    choiceFilter &&= `(${choiceFilter}) or name = 'other'`;
  }
  return { type, options, choiceFilter };
}

/** The question that `or_other` adds after a select. */
export function otherOf(key: string): Field {
  const relevant = `selected(\${${key}}, 'other')`;
  return { key: `${key}_other`, type: "text", label: "Specify other.", relevant };
}
