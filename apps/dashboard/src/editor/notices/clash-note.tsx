import { Answer, AnswerContext, AnswerLabel, Button, focusAnswer, labelTrail } from "@fieldcase/ui";
import { type ReactNode, use } from "react";
import type { Clash } from "../saving/rebase.ts";
import type { Workspace } from "../workspace.ts";

const sides = [
  { side: "mine", heading: "Yours", action: "Keep mine" },
  { side: "theirs", heading: "Theirs", action: "Use theirs" },
] as const;

type Props = { clash: Clash; workspace: Workspace };

/** Both values of an answer that two people changed. The field itself goes on showing mine. */
export function ClashNote({ clash, workspace: { edit, configuration } }: Props): ReactNode {
  const { language } = use(AnswerContext);
  const { labels, field } = labelTrail(configuration.fields, clash.path, language);
  // The clash is over one language's text, not over all of them.
  const shape = field?.type === "text" ? { ...field, translated: false } : field;

  function decide(side: "mine" | "theirs"): void {
    edit.decide(clash.id, side);
    // The button that had the focus is going.
    focusAnswer(clash.shownAt);
  }

  return (
    <fieldset
      aria-label={`Clash in ${labels.join(", ")}`}
      className="grid min-w-0 gap-2 rounded-lg border border-warning/30 bg-warning-soft p-3"
    >
      <p>
        <strong className="font-medium">Somebody else changed this too.</strong>{" "}
        <AnswerLabel labels={labels} />
      </p>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        {sides.map(({ side, heading, action }) => (
          <div
            key={side}
            className="flex flex-col items-start gap-1.5 rounded-md border bg-surface p-2.5"
          >
            <p className="text-muted text-xs">{heading}</p>
            <div className="wrap-anywhere w-full grow">
              {clash[side] === undefined ? (
                <span className="text-muted">Removed</span>
              ) : (
                <Answer field={shape} value={clash[side]} />
              )}
            </div>
            <Button size="small" onClick={() => decide(side)}>
              {action}
            </Button>
          </div>
        ))}
      </div>
    </fieldset>
  );
}
