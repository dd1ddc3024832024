import type { Field } from "@fieldcase/core";
import { AnswerContext, AnswerLabel, labelTrail, Notice } from "@fieldcase/ui";
import { type ReactNode, use } from "react";
import { errorText, problemOf } from "../api/problem.ts";

export const changedMeanwhile =
  "The case has changed since you opened it. Cancel, and read it again.";

/** The API words these for app developers. */
const staffWording = new Map([
  ["newer_version_exists", changedMeanwhile],
  ["case_under_review", "The case is under review. It must be returned or published first."],
  ["invalid_case_data", "These answers need attention first:"],
]);

/** Why a change to a case was refused, with any faulty answers under their labels. */
export function Refusal({ error, fields }: { error: unknown; fields?: Field[] }): ReactNode {
  const { language } = use(AnswerContext);
  if (!error) return null;
  const problem = problemOf(error);
  return (
    <Notice tone="danger">
      {staffWording.get(problem?.code ?? "") ?? errorText(error)}
      {problem?.code === "invalid_case_data" && (
        <ul className="mt-1 grid gap-1">
          {problem.errors?.map(({ path, message }) => (
            <li key={path + message}>
              <AnswerLabel labels={labelTrail(fields, path, language).labels} />: {message}
            </li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
