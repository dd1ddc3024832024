import { childPointer, isJsonObject, type Json, type Pointer } from "@fieldcase/core";
import type { ReactNode } from "react";
import { AnswerRow, AnswerText, Chips, NumberedRows, Unanswered } from "./answer-layout.tsx";
import { GeometryAnswer } from "./geometry-answer.tsx";
import { keyLabel } from "./key-label.ts";
import { describeGeopoint, isGeometry, isGeopoint } from "./location.ts";

/** A value that no field describes: its keys stand in for labels, and its form for its type. */
export function FreeValue({ value, path }: { value: Json; path?: Pointer }): ReactNode {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (value === null || value === "") return <Unanswered />;
  if (typeof value !== "object") return <AnswerText>{String(value)}</AnswerText>;
  if (Array.isArray(value)) {
    if (value.length === 0) return <Unanswered />;
    if (value.every(isWord)) return <Chips labels={value.map(String)} />;
    return (
      <NumberedRows rows={value}>
        {(row, at) => (
          <FreeValue value={row} path={isJsonObject(row) ? below(path, at) : undefined} />
        )}
      </NumberedRows>
    );
  }
  if (isGeopoint(value)) return <bdi>{describeGeopoint(value)}</bdi>;
  if (isGeometry(value)) return <GeometryAnswer geometry={value} />;
  const members = Object.entries(value).filter(([key]) => key !== "_id");
  if (members.length === 0) return <Unanswered />;
  return (
    <div className="divide-y">
      {members.map(([key, member]) => (
        <AnswerRow key={key} label={keyLabel(key)} path={below(path, key)}>
          <FreeValue value={member} path={below(path, key)} />
        </AnswerRow>
      ))}
    </div>
  );
}

/** A value that is shown apart from its case has no path, and neither have its parts. */
export function below(path: Pointer | undefined, step: string | number): Pointer | undefined {
  return path === undefined ? undefined : childPointer(path, step);
}

function isWord(value: Json): boolean {
  return typeof value === "number" || (typeof value === "string" && /^.{1,40}$/.test(value));
}
