import type { Fault } from "@fieldcase/core";
import { Notice } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { count } from "../../shell/count.ts";
import { useObserved } from "../use-observed.ts";
import type { Workspace } from "../workspace.ts";
import { AnswerLinks } from "./answer-links.tsx";

type Props = { workspace: Workspace; faults: Fault[] };

/** The way to the fields that are marked, which may be far off in a long form. */
export function AttentionNotices({ workspace, faults }: Props): ReactNode {
  const { fields } = workspace.configuration;
  const { clashes } = useObserved(workspace.edit);
  const faulty = [...new Set(faults.map(({ path }) => path))];
  return (
    <>
      {clashes.length > 0 && (
        <Notice tone="warning">
          <strong className="font-medium">
            Choose between your change and theirs for {count(clashes.length, "answer")}:
          </strong>{" "}
          <AnswerLinks paths={clashes.map(({ shownAt }) => shownAt)} fields={fields} />
        </Notice>
      )}
      {faulty.length > 0 && (
        <Notice tone="danger">
          <strong className="font-medium">
            {count(faulty.length, "answer")} to fill in or correct:
          </strong>{" "}
          <AnswerLinks paths={faulty} fields={fields} />
        </Notice>
      )}
    </>
  );
}
