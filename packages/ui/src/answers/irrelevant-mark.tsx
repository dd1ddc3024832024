import type { Pointer } from "@fieldcase/core";
import { type ReactNode, use } from "react";
import { AnswerContext } from "./answer-context.ts";

export const irrelevantWording = "No longer asked, given the other answers.";

export function IrrelevantMark({ path }: { path?: Pointer }): ReactNode {
  if (path === undefined || !use(AnswerContext).irrelevant?.has(path)) return null;
  return (
    <p className="text-warning text-xs">
      <bdi>{irrelevantWording}</bdi>
    </p>
  );
}
