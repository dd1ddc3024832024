import type { Json } from "@fieldcase/core";
import type { ReactNode } from "react";
import { AnswerRow, AnswerText, NumberedRows, Unanswered } from "./answer-layout.tsx";

/** A value that no field describes: its keys stand in for labels. */
export function FreeValue({ value }: { value: Json }): ReactNode {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (value === null || value === "") return <Unanswered />;
  if (typeof value !== "object") return <AnswerText>{String(value)}</AnswerText>;
  if (Object.keys(value).length === 0) return <Unanswered />;
  if (Array.isArray(value)) {
    return <NumberedRows rows={value}>{(row) => <FreeValue value={row} />}</NumberedRows>;
  }
  return (
    <div className="divide-y">
      {Object.entries(value).map(([key, member]) => (
        <AnswerRow key={key} label={key}>
          <FreeValue value={member} />
        </AnswerRow>
      ))}
    </div>
  );
}
