import {
  AnswerContext,
  Answers,
  Button,
  Checkbox,
  EmptyState,
  isAnswered,
  languageName,
  Notice,
  Select,
} from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { History, PencilLine } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { Loaded } from "../shell/loaded.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { type Case, caseKey } from "./case.ts";
import { useConfiguration } from "./use-configuration.ts";

/** The latest answers, or those of the revision that the address names. */
export function CaseAnswers({ current }: { current: Case }): ReactNode {
  const revision = useParam("revision");
  if (revision === undefined) return <AnswerSheet shown={current} />;
  return <EarlierAnswers current={current} revision={Number(revision)} />;
}

function EarlierAnswers({ current, revision }: { current: Case; revision: number }) {
  const query = useQuery(trpc.revisions.get.queryOptions({ ...caseKey(current), revision }));
  const back = (
    <Button size="small" onClick={() => setParams({ revision: undefined })}>
      Show the latest
    </Button>
  );
  return (
    <>
      <Notice icon={History} action={back}>
        These are the answers as they were at revision {revision}.
      </Notice>
      <Loaded query={query}>{(data) => <AnswerSheet shown={data.case} />}</Loaded>
    </>
  );
}

function AnswerSheet({ shown }: { shown: Case }) {
  const edition = useConfiguration(shown);
  const settings = use(AnswerContext);
  const [showUnanswered, setShowUnanswered] = useState(false);
  return (
    <Loaded query={edition}>
      {({ configuration: { fields, languages = [] } }) => (
        <section aria-label="Answers" className="grid grid-cols-1 gap-3">
          <div className="flex min-h-8 flex-wrap items-center gap-x-4 gap-y-2">
            <h2 className="me-auto font-semibold text-base">Answers</h2>
            {fields && (
              <Checkbox
                label="Show unanswered"
                checked={showUnanswered}
                onChange={(event) => setShowUnanswered(event.target.checked)}
              />
            )}
            {languages.length > 1 && (
              <Select
                aria-label="Language of the questions"
                value={settings.language}
                onChange={(event) => setParams({ language: event.target.value }, "replace")}
              >
                {languages.map((code) => (
                  <option key={code} value={code}>
                    {languageName(code)}
                  </option>
                ))}
              </Select>
            )}
          </div>
          {showUnanswered || !fields || isAnswered(shown.data) ? (
            <AnswerContext value={{ ...settings, showUnanswered }}>
              <Answers fields={fields} data={shown.data} />
            </AnswerContext>
          ) : (
            <EmptyState icon={PencilLine} title="No answers yet">
              This case was started, but nothing has been filled in.
            </EmptyState>
          )}
          {shown.retired && isAnswered(shown.retired) && (
            <>
              <h2 className="mt-2 font-semibold text-base">Answers to removed questions</h2>
              <Answers data={shown.retired} />
            </>
          )}
        </section>
      )}
    </Loaded>
  );
}
