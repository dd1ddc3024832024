import {
  AnswerContext,
  Answers,
  Checkbox,
  EmptyState,
  isAnswered,
  LanguageSelect,
  type Margin,
  stateOf,
} from "@fieldcase/ui";
import { PencilLine } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import { Loaded } from "../shell/loaded.tsx";
import { setParams } from "../shell/url-state.ts";
import type { Case } from "./case.ts";
import { RetiredAnswers } from "./retired-answers.tsx";
import { useConfiguration } from "./use-configuration.ts";

export function CaseAnswers({ shown, margin }: { shown: Case; margin: Margin }): ReactNode {
  const edition = useConfiguration(shown);
  const settings = use(AnswerContext);
  const [showUnanswered, setShowUnanswered] = useState(false);
  return (
    <Loaded query={edition}>
      {({ configuration, configuration: { fields, languages } }) => (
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
            <LanguageSelect
              languages={languages}
              value={settings.language}
              onChange={(language) => setParams({ language }, "replace")}
            />
          </div>
          {showUnanswered || !fields || isAnswered(shown.data) || margin.pinned?.length ? (
            <AnswerContext
              value={{
                ...settings,
                showUnanswered,
                state: stateOf(configuration, shown.data),
                irrelevant: new Set(shown.irrelevant),
              }}
            >
              <Answers fields={fields} data={shown.data} margin={margin} />
            </AnswerContext>
          ) : (
            <EmptyState icon={PencilLine} title="No answers yet">
              This case was started, but nothing has been filled in.
            </EmptyState>
          )}
          <RetiredAnswers shown={shown} />
        </section>
      )}
    </Loaded>
  );
}
