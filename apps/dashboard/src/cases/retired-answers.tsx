import { retiredFields } from "@fieldcase/core";
import { AnswerContext, Answers, Badge, isAnswered } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Archive } from "lucide-react";
import { type ReactNode, use } from "react";
import { fetchEditionsUpTo, unchanging } from "../history/editions.ts";
import { Loaded } from "../shell/loaded.tsx";
import type { Case } from "./case.ts";

/** Answers to questions that a later edition removed, under the labels that they last had. */
export function RetiredAnswers({
  shown: { configuration, edition, retired },
}: {
  shown: Case;
}): ReactNode {
  const settings = use(AnswerContext);
  const query = useQuery({
    queryKey: ["retiredFields", configuration, edition],
    queryFn: async () => retiredFields(await fetchEditionsUpTo(configuration, edition), edition),
    enabled: isAnswered(retired),
    ...unchanging,
  });
  if (!retired || !isAnswered(retired)) return null;
  return (
    <section aria-label="Retired answers" className="mt-2 grid grid-cols-1 gap-3">
      <div>
        <h2 className="flex items-center gap-2 font-semibold text-base leading-8">
          Retired answers <Badge icon={Archive}>Read-only</Badge>
        </h2>
        <p className="wrap-anywhere text-muted">
          Edition {edition} of the questionnaire no longer asks these questions.
        </p>
      </div>
      <Loaded query={query}>
        {(fields) => (
          <AnswerContext value={{ ...settings, showUnanswered: false }}>
            <Answers fields={fields} data={retired} />
          </AnswerContext>
        )}
      </Loaded>
    </section>
  );
}
