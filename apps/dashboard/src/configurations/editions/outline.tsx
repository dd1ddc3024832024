import { type Field, labelText } from "@fieldcase/core";
import { Badge } from "@fieldcase/ui";
import { Fragment, type ReactNode } from "react";
import { count } from "../../shell/count.ts";
import { typeNames } from "../configuration.ts";

type Props = { fields: Field[]; language?: string };

/** The questions of an edition, under their headings and groups. */
export function Outline({ fields, language }: Props): ReactNode {
  const headingOf = (field?: Field) =>
    field?.section?.map((one) => labelText(one, language)).join(" › ");
  return (
    <ul>
      {fields.map((field, at) => {
        const heading = headingOf(field);
        return (
          <Fragment key={field.key}>
            {heading && heading !== headingOf(fields[at - 1]) && (
              <li
                dir="auto"
                className="wrap-anywhere mb-1 border-b pt-4 pb-1 font-semibold first:pt-1.5"
              >
                {heading}
              </li>
            )}
            <Question field={field} language={language} />
          </Fragment>
        );
      })}
    </ul>
  );
}

function Question({ field, language }: { field: Field; language?: string }) {
  return (
    <li className="py-1">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <span className="wrap-anywhere min-w-0">
          <bdi>{labelText(field.label, language, field.key)}</bdi>{" "}
          {field.required && <Badge>Required</Badge>}
        </span>
        <span className="text-muted text-xs">
          {typeNames[field.type]}
          {"options" in field && `, ${count(field.options.length, "option")}`}
        </span>
      </div>
      {"fields" in field && (
        <div className="mt-1 border-s-2 ps-3">
          <Outline fields={field.fields} language={language} />
        </div>
      )}
    </li>
  );
}
