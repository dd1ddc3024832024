import {
  type EditionComparison,
  type FieldAspect,
  type Json,
  jsonEqual,
  type Label,
  labelText,
  type Option,
  type StandingField,
  settingOf,
} from "@fieldcase/core";
import { languageName } from "@fieldcase/ui";
import { typeNames } from "../configuration.ts";

const settingNames = {
  key: "Renamed in the data",
  label: "Label",
  hint: "Hint",
  required: "Required",
  min: "Lowest value",
  max: "Highest value",
  maxLength: "Most characters",
  maxRows: "Most rows",
  multiline: "Several lines",
  translated: "Answered in each language",
};

const arrow = (name: string, before: string, after: string): string =>
  `${name}: ${before} → ${after}`;
const quoted = (text: string | undefined): string => (text ? `“${text}”` : "none");

export function headingsOf({ under }: StandingField): string[] {
  return under.map((heading) => labelText(heading));
}

/** One way in which a question differs, as lines for people to read. */
export function describeAspect(
  aspect: FieldAspect,
  before: StandingField,
  after: StandingField,
): string[] {
  const [was, is] = [before.field, after.field];
  switch (aspect) {
    case "order":
      return ["Moved up or down"];
    case "place": {
      const place = (one: StandingField) => headingsOf(one).join(" › ") || "the top level";
      return [arrow("Moved", place(before), place(after))];
    }
    case "type":
      return [arrow("Type", typeNames[was.type], typeNames[is.type])];
    case "label":
    case "hint":
      return describeLabel(settingNames[aspect], was[aspect], is[aspect]);
    case "options":
      return describeOptions(
        "options" in was ? was.options : [],
        "options" in is ? is.options : [],
      );
    default: {
      const values = [was, is].map((field) => settingOf(field, aspect));
      const unset = values.includes(true) ? "no" : "none";
      const [from = "", to = ""] = values.map((value) =>
        value === true ? "yes" : String(value ?? unset),
      );
      return [arrow(settingNames[aspect], from, to)];
    }
  }
}

/** A line for each language that differs. */
function describeLabel(
  name: string,
  before: Label | undefined,
  after: Label | undefined,
): string[] {
  const languages = new Set(
    [before, after].flatMap((one) => (typeof one === "object" ? Object.keys(one) : [])),
  );
  const textIn = (label: Label | undefined, language: string) =>
    typeof label === "object" ? label[language] : label;
  if (languages.size === 0)
    return [arrow(name, quoted(labelText(before)), quoted(labelText(after)))];
  return [...languages]
    .map((language) => ({ language, was: textIn(before, language), is: textIn(after, language) }))
    .filter(({ was, is }) => was !== is)
    .map(({ language, was, is }) =>
      arrow(`${name} in ${languageName(language)}`, quoted(was), quoted(is)),
    );
}

function describeOptions(before: Option[], after: Option[]): string[] {
  const [was, is] = [before, after].map(
    (options) => new Map(options.map((o) => [o.value, o.label])),
  );
  const list = (name: string, options: Option[]) =>
    options.length > 0
      ? [`${name}: ${options.map(({ label }) => quoted(labelText(label))).join(", ")}`]
      : [];
  const lines = [
    ...list(
      "Options added",
      after.filter(({ value }) => !was?.has(value)),
    ),
    ...list(
      "Options removed",
      before.filter(({ value }) => !is?.has(value)),
    ),
    ...after
      .filter(({ value, label }) => was?.has(value) && !jsonEqual(was.get(value), label))
      .flatMap(({ value, label }) => describeLabel("Option", was?.get(value), label)),
  ];
  return lines.length > 0 ? lines : ["Options put in another order"];
}

export function describeSetting({
  name,
  before,
  after,
}: EditionComparison["settings"][number]): string[] {
  if (name === "title") return describeLabel("Title", before as Label, after as Label);
  if (name === "caseName") return ["Cases are named by another answer"];
  const names = (codes: Json | undefined) =>
    (Array.isArray(codes) && codes.map((code) => languageName(String(code))).join(", ")) || "none";
  return [arrow("Languages", names(before), names(after))];
}
