import type { ReactNode } from "react";
import { LabelText } from "./label-text.tsx";
import type { FieldProps } from "./question.tsx";
import { FaultMessages, Notes, useGivenFaults } from "./remarks.tsx";

/** A field of the type `note`: something to read, with nothing to answer. */
export function NoteText({ field, path }: FieldProps): ReactNode {
  return (
    <div
      data-answer={path}
      role="note"
      className="wrap-anywhere grid scroll-mt-32 gap-1 whitespace-pre-line rounded-md bg-canvas px-3 py-2"
    >
      <LabelText label={field.label} path={path} />
      {field.hint && (
        <p className="text-muted">
          <LabelText label={field.hint} path={path} />
        </p>
      )}
      <FaultMessages messages={useGivenFaults(path)} />
      <Notes path={path} />
    </div>
  );
}
