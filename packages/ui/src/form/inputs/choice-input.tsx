import { type ChoiceField, foldText, labelText, type Option } from "@fieldcase/core";
import { clsx } from "clsx";
import { X } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { useForm } from "../form-context.ts";
import { LabelText } from "../layout/label-text.tsx";
import { stateOf } from "../logic/form-state.ts";
import { useList } from "../store/use-answer.ts";
import { IconButton } from "./icon-button.tsx";
import type { InputProps } from "./input-props.ts";
import { OptionTile } from "./option-tile.tsx";
import { boxClass } from "./text-box.tsx";

const searchedFrom = 13;
const mostListed = 50;

export function ChoiceInput({
  field,
  path,
  value,
  onChange,
  id,
}: InputProps<ChoiceField>): ReactNode {
  const { readOnly, configuration } = useForm();
  const root = useRef<HTMLDivElement>(null);
  const offered = useList((data) => {
    const state = field.choiceFilter ? stateOf(configuration, data) : undefined;
    return state?.optionsAt(path) ?? field.options;
  });
  const several = field.type === "choices";
  const values = [value ?? []].flat();
  // An answer that is not on offer is shown too, so that it can be seen and taken back.
  const chosen = [...new Set(values)]
    .filter((item) => typeof item === "string" || typeof item === "number")
    .map(
      (item) =>
        field.options.find((option) => option.value === item) ?? {
          value: item,
          label: String(item),
        },
    );
  const searched = offered.length >= searchedFrom;

  function toggle(option: Option): void {
    const others = values.filter((item) => item !== option.value);
    if (others.length < values.length) onChange(others.length > 0 ? others : undefined);
    else onChange(several ? [...values, option.value] : option.value);
  }

  function takeBack(option: Option): void {
    root.current?.querySelector("input")?.focus();
    toggle(option);
  }

  const wording = (option: Option): ReactNode => (
    <span>
      <LabelText label={option.label} fallback={String(option.value)} path={path} />
      {chosen.includes(option) && !offered.includes(option) && (
        <bdi className="text-warning text-xs"> (no longer offered)</bdi>
      )}
    </span>
  );

  const tile = (option: Option): ReactNode => (
    <OptionTile
      key={JSON.stringify(option.value)}
      type={several ? "checkbox" : "radio"}
      name={id}
      inList={searched}
      checked={values.includes(option.value)}
      onChange={() => toggle(option)}
    >
      {wording(option)}
    </OptionTile>
  );

  if (!searched) {
    const [only] = several || readOnly ? [] : chosen;
    return (
      <div ref={root} className="flex flex-wrap items-center gap-1.5">
        {[...new Set([...offered, ...chosen])].map(tile)}
        {offered.length + chosen.length === 0 && (
          <bdi className="text-muted italic">No options, given the other answers.</bdi>
        )}
        {only && <IconButton icon={X} label="Clear" onClick={() => takeBack(only)} />}
      </div>
    );
  }
  return (
    <div ref={root} className="grid max-w-xl grid-cols-1 gap-1.5">
      {!readOnly && <OptionSearch options={offered} tile={tile} />}
      <ul aria-label="Chosen" className="flex flex-wrap gap-1.5 empty:hidden">
        {chosen.map((option) => (
          <li
            key={JSON.stringify(option.value)}
            className="wrap-anywhere flex min-h-8 min-w-0 items-center rounded-md bg-accent/8 ps-2.5"
          >
            {wording(option)}
            {readOnly ? (
              <span className="w-2.5" />
            ) : (
              <IconButton icon={X} label="Clear" onClick={() => takeBack(option)} />
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

function OptionSearch({
  options,
  tile,
}: {
  options: Option[];
  tile: (option: Option) => ReactNode;
}) {
  const { language } = useForm();
  const [query, setQuery] = useState("");
  const texts = useMemo(
    () => options.map(({ label, value }) => foldText(labelText(label, language, String(value)))),
    [options, language],
  );
  const words = foldText(query).split(/\s+/);
  const found = options.filter((_, at) => words.every((word) => texts[at]?.includes(word)));
  return (
    <>
      <input
        type="search"
        dir="auto"
        aria-label="Search the options"
        placeholder={`Search ${options.length} options`}
        className={clsx(boxClass, "w-full")}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <div className="max-h-52 overflow-y-auto rounded-md border p-1">
        {found.slice(0, mostListed).map(tile)}
        <p role="status" className="px-2.5 text-muted not-empty:py-2">
          {found.length === 0 && <bdi>No option matches.</bdi>}
          {found.length > mostListed && (
            <bdi>{found.length - mostListed} more. Search to find them.</bdi>
          )}
        </p>
      </div>
    </>
  );
}
