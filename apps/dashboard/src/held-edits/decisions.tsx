import type { Configuration } from "@fieldcase/core";
import { ConflictSides, CorrectionSides, Notice } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { uploadImage } from "../api/images.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import { ChangeList } from "../history/change-list.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { Section } from "../shell/section.tsx";
import type { OpenHeldEdit } from "./held-edit.ts";
import { ObstacleNotice } from "./obstacle-notice.tsx";
import type { Resolution } from "./use-resolution.ts";

export type ResolvingProps = {
  open: OpenHeldEdit;
  resolution: Resolution;
  /** The edition of the result. */
  configuration: Configuration;
};

/** All that a person has to read and decide about a held edit. */
export function Decisions(props: ResolvingProps): ReactNode {
  const { open, resolution, configuration } = props;
  const { invalid, conflicts, otherChanges, retiredFields } = open.plan;
  const hasOthers = otherChanges.data.length + otherChanges.retired.length > 0;
  return (
    <div className="grid grid-cols-1 gap-6">
      <ObstacleNotice open={open} />
      {invalid.length > 0 && <Corrections open={open} resolution={resolution} />}
      {conflicts.length > 0 && <Conflicts {...props} />}
      {hasOthers && (
        <Section
          title={conflicts.length > 0 ? "Other changes" : "Changes"}
          hint="Nobody else changed these, so they are applied as they are."
        >
          {otherChanges.data.length > 0 && (
            <ChangeList changes={otherChanges.data} fields={configuration.fields} />
          )}
          {otherChanges.retired.length > 0 && (
            <>
              <h3 className="font-semibold">To questions that have since been removed</h3>
              <ChangeList changes={otherChanges.retired} fields={retiredFields} />
            </>
          )}
        </Section>
      )}
      {!hasOthers && conflicts.length + invalid.length === 0 && (
        <Notice>The case already has everything in this edit. Applying it only closes it.</Notice>
      )}
    </div>
  );
}

function Conflicts({
  open: { plan },
  resolution: { decisions, choose },
  configuration,
}: ResolvingProps) {
  const outdated = (
    <div role="alert">
      <Notice tone="warning">This answer has changed since you chose. Choose again.</Notice>
    </div>
  );
  return (
    <Section
      title="Conflicts"
      hint={`Both sides changed these.${choose ? " Keep one side, or give another answer." : ""}`}
    >
      {plan.conflicts.map((conflict) => {
        const decision = decisions.choices[conflict.id];
        const holds = decision?.stamp === conflict.stamp;
        return (
          <ConflictSides
            key={conflict.id}
            conflict={conflict}
            fields={conflict.retired ? plan.retiredFields : configuration.fields}
            choice={holds ? decision.choice : undefined}
            onChoose={choose && ((choice) => choose(conflict, choice))}
            note={decision && !holds && outdated}
            languages={configuration.languages}
            addImage={uploadImage}
          />
        );
      })}
    </Section>
  );
}

function Corrections({
  open,
  resolution: { decisions, correct },
}: Omit<ResolvingProps, "configuration">) {
  const sentIn = useConfiguration({ ...open.case, edition: open.heldEdit.edition });
  return (
    <Section
      title="Answers to correct"
      hint="The form does not take these as they were sent. The rest of the edit shows once they are dealt with."
    >
      <Loaded query={sentIn}>
        {({ configuration }) =>
          open.plan.invalid.map((answer) => (
            <CorrectionSides
              key={answer.path}
              answer={answer}
              fields={configuration.fields}
              correction={decisions.corrections[answer.path]}
              onCorrect={correct && ((correction) => correct(answer.path, correction))}
              languages={configuration.languages}
              addImage={uploadImage}
            />
          ))
        }
      </Loaded>
    </Section>
  );
}
