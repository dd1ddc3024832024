import type { Field, Pointer } from "@fieldcase/core";
import { AnswerContext, focusAnswer, questionLabel } from "@fieldcase/ui";
import { Fragment, type ReactNode, use } from "react";

const most = 3;

/** The first few questions by name, each of which jumps to its field. */
export function AnswerLinks({ paths, fields }: { paths: Pointer[]; fields?: Field[] }): ReactNode {
  const { language } = use(AnswerContext);
  const distinct = [...new Set(paths)];
  return (
    <>
      {distinct.slice(0, most).map((path, at) => (
        <Fragment key={path}>
          {at > 0 && ", "}
          <button
            type="button"
            dir="auto"
            className="max-w-56 truncate align-bottom underline"
            onClick={() => focusAnswer(path)}
          >
            {questionLabel(fields, path, language)}
          </button>
        </Fragment>
      ))}
      {distinct.length > most && ` and ${distinct.length - most} more`}
    </>
  );
}
