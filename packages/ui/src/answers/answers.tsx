import { type Field, getMember, isJsonObject, type Json, type JsonObject } from "@fieldcase/core";
import { type ReactNode, use } from "react";
import { AnswerContext, fieldLabel } from "./answer-context.ts";
import { AnswerRow, NumberedRows, Unanswered } from "./answer-layout.tsx";
import { isAnswered } from "./answered.ts";
import { FreeValue } from "./free-value.tsx";
import { splitSections } from "./sections.ts";
import { SingleAnswer } from "./single-answer.tsx";

/** A case's answers, read-only, under their labels and section headings. */
export function Answers({ fields, data }: { fields?: Field[]; data: JsonObject }): ReactNode {
  const { language, showUnanswered } = use(AnswerContext);
  if (!fields) {
    return (
      <div className="rounded-lg border px-4 py-2">
        <FreeValue value={data} />
      </div>
    );
  }
  const sections = splitSections(shownFields(fields, data, showUnanswered), 0, language);
  return (
    <div className="grid gap-4">
      {sections.map(({ heading, fields: run }) => (
        <section key={run[0].key} className="min-w-0 overflow-hidden rounded-lg border">
          {heading && (
            <h2 dir="auto" className="border-b bg-canvas px-4 py-2 font-semibold">
              {heading}
            </h2>
          )}
          <div className="px-4 py-1.5">
            <FieldList fields={run} data={data} depth={1} heading={heading} />
          </div>
        </section>
      ))}
    </div>
  );
}

/** One value of any field type, groups and repeats included. */
export function Answer({ field, value }: { field?: Field; value: Json | undefined }): ReactNode {
  const { showUnanswered } = use(AnswerContext);
  if (field?.type === "group" && (showUnanswered || isAnswered(value))) {
    return <FieldList fields={field.fields} data={isJsonObject(value) ? value : {}} />;
  }
  if (!field && value !== undefined) return <FreeValue value={value} />;
  if (!field || !isAnswered(value)) return <Unanswered />;
  if (field.type !== "repeat") return <SingleAnswer field={field} value={value} />;
  const row: Field = { key: field.key, type: "group", fields: field.fields };
  return (
    <NumberedRows rows={Array.isArray(value) ? value : [value]}>
      {(answers) => <Answer field={row} value={answers} />}
    </NumberedRows>
  );
}

function shownFields(fields: Field[], data: JsonObject, showUnanswered?: boolean): Field[] {
  return showUnanswered ? fields : fields.filter(({ key }) => isAnswered(getMember(data, key)));
}

type ListProps = { fields: Field[]; data: JsonObject; depth?: number; heading?: string };

function FieldList({ fields, data, depth = 0, heading: above }: ListProps): ReactNode {
  const { language, showUnanswered } = use(AnswerContext);
  const sections = splitSections(shownFields(fields, data, showUnanswered), depth, language);
  return (
    <div className="divide-y">
      {sections.map(({ heading, fields: run }) =>
        heading === undefined ? (
          run.map((field) => <FieldRow key={field.key} field={field} data={data} heading={above} />)
        ) : (
          <div key={run[0].key}>
            {heading !== above && <Subheading>{heading}</Subheading>}
            <FieldList fields={run} data={data} depth={depth + 1} heading={heading} />
          </div>
        ),
      )}
    </div>
  );
}

function FieldRow({ field, data, heading }: { field: Field; data: JsonObject; heading?: string }) {
  const label = fieldLabel(field, use(AnswerContext).language);
  const value = getMember(data, field.key);
  const answer = <Answer field={field} value={value} />;
  const nests = field.type === "group" || (field.type === "repeat" && isAnswered(value));
  if (!nests) return <AnswerRow label={label}>{answer}</AnswerRow>;
  // Forms often give a group the label of the heading above it.
  if (label === heading) return answer;
  return (
    <div className="pb-2">
      <p dir="auto" className="py-2 font-medium">
        {label}
      </p>
      {field.type === "group" ? <div className="border-s-2 ps-3">{answer}</div> : answer}
    </div>
  );
}

function Subheading({ children }: { children: string }) {
  return (
    <p dir="auto" className="pt-3 pb-1 font-semibold">
      {children}
    </p>
  );
}
