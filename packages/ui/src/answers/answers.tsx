import {
  type Field,
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Pointer,
} from "@fieldcase/core";
import { type ReactNode, use } from "react";
import { layoutDirection } from "../form/language.ts";
import { AnswerContext, labelAt } from "./answer-context.ts";
import { AnswerRow, NumberedRows, Unanswered, WithMargin } from "./answer-layout.tsx";
import { isAnswered } from "./answered.ts";
import { below, FreeValue } from "./free-value.tsx";
import { IrrelevantMark } from "./irrelevant-mark.tsx";
import { isPinned, type Margin, MarginContext } from "./margin.ts";
import { splitSections } from "./sections.ts";
import { SingleAnswer } from "./single-answer.tsx";

type Props = { fields?: Field[]; data: JsonObject; margin?: Margin };

/** A case's answers, read-only, under their labels and section headings. */
export function Answers({ fields, data, margin }: Props): ReactNode {
  const { language } = use(AnswerContext);
  const others = fields ? undeclared(fields, data) : data;
  return (
    <MarginContext value={margin}>
      <div dir={layoutDirection(language)} className="grid grid-cols-1 gap-4">
        {fields && <Sections fields={fields} data={data} />}
        {others && (
          <div className="rounded-lg border px-4 py-2">
            <FreeValue value={others} path="" />
          </div>
        )}
      </div>
    </MarginContext>
  );
}

function Sections({ fields, data }: { fields: Field[]; data: JsonObject }) {
  return useSections({ fields, data, path: "" }).map(({ heading, fields: run }) => (
    <section key={run[0].key} className="min-w-0 overflow-hidden rounded-lg border">
      {heading && (
        <h2 className="wrap-anywhere border-b bg-canvas px-4 py-2 font-semibold">
          <bdi>{heading}</bdi>
        </h2>
      )}
      <div className="px-4 py-1.5">
        <FieldList fields={run} data={data} path="" depth={1} heading={heading} />
      </div>
    </section>
  ));
}

type AnswerProps = { field?: Field; value: Json | undefined; path?: Pointer };

/** One value of any field type, groups and repeats included. */
export function Answer({ field, value, path }: AnswerProps): ReactNode {
  const isShown = useIsShown();
  if (field?.type === "group" && isShown(value, path)) {
    const data = isJsonObject(value) ? value : {};
    const others = undeclared(field.fields, data);
    return (
      <>
        <FieldList fields={field.fields} data={data} path={path} />
        {others && <FreeValue value={others} />}
      </>
    );
  }
  if (!field && value !== undefined) return <FreeValue value={value} />;
  if (!field || !isAnswered(value)) return <Unanswered />;
  if (field.type !== "repeat") return <SingleAnswer field={field} value={value} />;
  const row: Field = { key: field.key, type: "group", fields: field.fields };
  return (
    <NumberedRows rows={Array.isArray(value) ? value : [value]}>
      {(answers, at) => <Answer field={row} value={answers} path={below(path, at)} />}
    </NumberedRows>
  );
}

/** Answers that were retired from an edition without fields have no field, yet must be seen. */
function undeclared(fields: Field[], data: JsonObject): JsonObject | undefined {
  const keys = new Set(fields.map(({ key }) => key));
  const others = Object.fromEntries(Object.entries(data).filter(([key]) => !keys.has(key)));
  return isAnswered(others) ? others : undefined;
}

function useIsShown(): (value: Json | undefined, path?: Pointer) => boolean {
  const { showUnanswered, state } = use(AnswerContext);
  const margin = use(MarginContext);
  return (value, path) =>
    isAnswered(value) ||
    isPinned(margin, path) ||
    (!!showUnanswered && (path === undefined || state?.isRelevant(path) !== false));
}

type ListProps = {
  fields: Field[];
  data: JsonObject;
  path?: Pointer;
  depth?: number;
  heading?: string;
};

function useSections({ fields, data, path, depth = 0 }: ListProps) {
  const isShown = useIsShown();
  const shown = fields.filter(
    ({ key, type }) => type !== "note" && isShown(getMember(data, key), below(path, key)),
  );
  return splitSections(shown, depth, use(AnswerContext).language);
}

function FieldList(props: ListProps): ReactNode {
  const { data, path, depth = 0, heading: above } = props;
  return (
    <div className="divide-y">
      {useSections(props).map(({ heading, fields: run }) =>
        heading === undefined ? (
          run.map((field) => (
            <FieldRow
              key={field.key}
              field={field}
              value={getMember(data, field.key)}
              path={below(path, field.key)}
              heading={above}
            />
          ))
        ) : (
          <div key={run[0].key}>
            {heading !== above && (
              <p className="wrap-anywhere pt-3 pb-1 font-semibold">
                <bdi>{heading}</bdi>
              </p>
            )}
            <FieldList {...props} fields={run} depth={depth + 1} heading={heading} />
          </div>
        ),
      )}
    </div>
  );
}

function FieldRow({
  field,
  value,
  path,
  heading,
}: AnswerProps & { field: Field; heading?: string }) {
  const label = labelAt(field, path, use(AnswerContext));
  const isCommented = use(MarginContext)?.pinned?.some((pinned) => pinned === path);
  const answer = <Answer field={field} value={value} path={path} />;
  const isGroup = field.type === "group";
  if (!isGroup && !(field.type === "repeat" && isAnswered(value))) {
    return (
      <AnswerRow label={label} path={path}>
        {answer}
        <IrrelevantMark path={path} />
      </AnswerRow>
    );
  }
  // Forms often give a group the label of the heading above it.
  if (label === heading && !isCommented) return answer;
  return (
    <div className="pb-2">
      {/* A group is commented on through its questions, unless an app has done otherwise. */}
      <WithMargin label={label} path={isGroup && !isCommented ? undefined : path}>
        <p className="wrap-anywhere py-2 font-medium">
          <bdi>{label}</bdi>
        </p>
      </WithMargin>
      {isGroup ? <div className="border-s-2 ps-3">{answer}</div> : answer}
    </div>
  );
}
