import type { Field } from "@fieldcase/core";
import { Answer, AnswerContext, AnswerLabel, labelTrail } from "@fieldcase/ui";
import { type ReactNode, use, useId } from "react";
import type { HeldEdit } from "./held-edit.ts";

const sides = [
  { side: "mine", title: "Held edit" },
  { side: "theirs", title: "On the server" },
] as const;

type Props = {
  conflict: HeldEdit["conflicts"][number];
  fields?: Field[];
  /** Makes the sides radio buttons of a form, named by the conflict's id. */
  choosable?: boolean;
};

/** What an answer was, and what each side made of it. */
export function ConflictSides({ conflict, fields, choosable }: Props): ReactNode {
  const { labels, field } = labelTrail(fields, conflict.path, use(AnswerContext).language);
  const id = useId();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5">
        <AnswerLabel labels={labels} />
      </legend>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-3">
        <div className="rounded-md border border-dashed px-3 py-2 text-muted">
          <p className="text-xs leading-5">Before both edits</p>
          <Answer field={field} value={conflict.base} />
        </div>
        {sides.map(({ side, title }) => (
          <div
            key={side}
            className="relative rounded-md border border-line-strong px-3 py-2 has-checked:border-accent has-checked:ring-1 has-checked:ring-accent"
          >
            {choosable ? (
              // The label's box is stretched over the whole card.
              <label className="flex cursor-pointer items-center gap-1.5 font-medium text-xs leading-5 after:absolute after:inset-0">
                <input
                  type="radio"
                  required
                  name={conflict.id}
                  value={side}
                  aria-describedby={id + side}
                  className="z-10"
                />
                {title}
              </label>
            ) : (
              <p className="text-muted text-xs leading-5">{title}</p>
            )}
            <div id={id + side}>
              <Answer field={field} value={conflict[side]} />
            </div>
          </div>
        ))}
      </div>
    </fieldset>
  );
}
