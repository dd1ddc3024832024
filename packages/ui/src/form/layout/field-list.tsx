import {
  childPointer,
  type Field,
  type GroupField,
  type Json,
  type Label,
  type Pointer,
  type RepeatField,
  valueAt,
} from "@fieldcase/core";
import { clsx } from "clsx";
import { memo, type ReactNode, useCallback, useDeferredValue, useId } from "react";
import { fieldLabel, plainText } from "../../answers/answer-context.ts";
import { useForm } from "../form-context.ts";
import { holdsAnswer, isAsked } from "../logic/asked.ts";
import { FieldRules } from "../logic/field-rules.tsx";
import { stateOf } from "../logic/form-state.ts";
import { startAnswers } from "../logic/start-answers.ts";
import { useLogic } from "../logic/use-logic.ts";
import { newRow } from "../rows/new-row.ts";
import { RowList } from "../rows/row-list.tsx";
import { useList } from "../store/use-answer.ts";
import { Frame, labelIdOf } from "./frame.tsx";
import { LabelText } from "./label-text.tsx";
import { Lazy, renderedAtOnce } from "./lazy.tsx";
import { NoteText } from "./note-text.tsx";
import { type FieldProps, Question } from "./question.tsx";
import { useGivenFaults, useIsRemarked } from "./remarks.tsx";

const onFirstScreen = 8;

type Props = { fields: Field[]; path: Pointer };

/** The fields of a case, a group or a row, each under the headings that begin with it. */
export const FieldList = memo(function FieldList({ fields, path }: Props): ReactNode {
  const { language, configuration } = useForm();
  const isRemarked = useIsRemarked();
  const shown = useList((data) => {
    const state = stateOf(configuration, data);
    return fields.filter((field) => {
      if (!state && !field.hidden) return true;
      const own = childPointer(path, field.key);
      return (
        isAsked(field, own, state) || holdsAnswer(field, valueAt(data, own)) || isRemarked(own)
      );
    });
  });
  const trailOf = (field?: Field): string[] =>
    field?.section?.map((heading) => plainText(heading, language)) ?? [];
  // A long form paints its first screen before it lays out the rest.
  const whole = useDeferredValue(true, path !== "" || shown.length <= renderedAtOnce);
  let questionsAbove = 0;
  return (
    <div data-partial={whole ? undefined : ""} className="grid grid-cols-1 gap-5">
      {shown.map((field, at) => {
        if (!whole && questionsAbove >= onFirstScreen) return null;
        const own = childPointer(path, field.key);
        const trail = trailOf(field);
        const previous = trailOf(shown[at - 1]);
        const firstNew = trail.findIndex((heading, depth) => heading !== previous[depth]);
        const labels = questionsIn(field).map((question) => fieldLabel(question, language));
        const eager = questionsAbove < renderedAtOnce;
        questionsAbove += labels.length;
        // Forms often give a group the label of the heading above it.
        const hideLabel = "fields" in field && fieldLabel(field, language) === trail.at(-1);
        return (
          <div key={field.key} data-block={path === "" ? own : undefined} className="scroll-mt-32">
            {firstNew >= 0 && (
              <Headings trail={field.section ?? []} from={firstNew} path={path} first={at === 0} />
            )}
            <Lazy path={own} questions={labels.length} eager={eager} text={labels.join("\n")}>
              {configuration ? (
                <FieldRules field={field} path={own}>
                  {(ruled) => <FieldView field={ruled} path={own} hideLabel={hideLabel} />}
                </FieldRules>
              ) : (
                <FieldView field={field} path={own} hideLabel={hideLabel} />
              )}
            </Lazy>
          </div>
        );
      })}
    </div>
  );
});

export function FieldView({ field, ...rest }: FieldProps): ReactNode {
  if (field.type === "group") return <Group field={field} {...rest} />;
  if (field.type === "repeat") return <Repeat field={field} {...rest} />;
  if (field.type === "note") return <NoteText field={field} {...rest} />;
  return <Question field={field} {...rest} />;
}

function Group({ field, path, hideLabel }: FieldProps<GroupField>) {
  return (
    <Frame {...{ field, path, hideLabel }} id={useId()} faults={useGivenFaults(path)}>
      <div className={clsx(!hideLabel && "mt-1 border-s-2 ps-3 sm:ps-4")}>
        <FieldList fields={field.fields} path={path} />
      </div>
    </Frame>
  );
}

function Repeat({ field, path, hideLabel }: FieldProps<RepeatField>) {
  const id = useId();
  const { store, configuration } = useForm();
  const { fields, maxRows } = field;
  const rowCount = useLogic(field.rowCount, (state) => state.rowCountAt(path));
  const startRow = (rows: Json[]): Json => ({
    ...newRow(),
    ...(configuration && startAnswers(configuration, store.data, childPointer(path, rows.length))),
  });
  const renderRow = useCallback(
    (row: Pointer) => <FieldList fields={fields} path={row} />,
    [fields],
  );
  return (
    <Frame {...{ field, path, hideLabel, id }} faults={useGivenFaults(path)}>
      <RowList
        {...{ path, maxRows, rowCount, renderRow }}
        newRow={startRow}
        labelId={labelIdOf(id)}
        questionsPerRow={questionsIn(field).length}
      />
    </Frame>
  );
}

function questionsIn(field: Field): Field[] {
  return "fields" in field ? field.fields.flatMap(questionsIn) : [field];
}

const headingLooks = [
  { Tag: "h2", look: "mb-4 border-b pb-2 text-lg" },
  { Tag: "h3", look: "mb-3 text-[15px]" },
  { Tag: "h4", look: "mb-3 text-muted" },
] as const;
const minorHeading = { Tag: "p", look: "mb-3 text-muted" } as const;

type HeadingsProps = { trail: Label[]; from: number; path: Pointer; first: boolean };

function Headings({ trail, from, path, first }: HeadingsProps) {
  const nested = path !== "";
  const headings = trail.map((label, depth) => ({ label, depth })).slice(from);
  return (
    <div className={clsx(!first && (from === 0 && !nested ? "pt-7" : "pt-3"))}>
      {headings.map(({ label, depth }) => {
        const { Tag, look } = (nested ? undefined : headingLooks[depth]) ?? minorHeading;
        return (
          <Tag key={depth} className={clsx("wrap-anywhere font-semibold", look)}>
            <LabelText label={label} path={path} />
          </Tag>
        );
      })}
    </div>
  );
}
