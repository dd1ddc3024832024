import type { Choice, Conflict } from "@fieldcase/client";
import { AnswerContext, Button, ConflictSides, Notice, useToast } from "@fieldcase/ui";
import { type ReactNode, useCallback, useState } from "react";
import { Redirect } from "wouter";
import { client } from "../device/client.ts";
import { useStored } from "../device/use-stored.ts";
import { Screen } from "../shell/screen.tsx";
import { useAction } from "../shell/use-action.ts";
import { sync } from "../sync/keep-syncing.ts";
import { caseTitle, editionOf, readForms } from "./read-cases.ts";
import { addImage, usePhotos } from "./use-photos.ts";

const titles = { mine: "Your answer", theirs: "On the server" };

/** A choice holds for the sides that were on screen. If a sync changes one, it is made again. */
const sidesOf = (conflict: Conflict): string => JSON.stringify(conflict);

export function ConflictScreen({ id }: { id: string }): ReactNode {
  const stored = useStored(useCallback(() => client.case(id), [id]));
  const forms = useStored(readForms)?.value;
  const [chosen, setChosen] = useState<Record<string, Choice>>({});
  const action = useAction();
  const toast = useToast();
  const current = stored?.value;
  const configuration = current && forms && editionOf(forms, current);
  const settings = usePhotos(configuration?.languages?.[0]);
  if (!stored || !forms) return null;
  if (current?.state.kind !== "conflict") return <Redirect to={`/cases/${id}`} replace />;

  const { conflicts } = current.state;
  const choices = conflicts.flatMap((conflict) => {
    const choice = chosen[sidesOf(conflict)];
    return choice ? [[conflict.id, choice] as const] : [];
  });
  const left = conflicts.length - choices.length;
  async function resolve(): Promise<void> {
    await client.resolve(id, Object.fromEntries(choices));
    toast("Conflict resolved.");
    void sync({ force: true });
  }
  const footer = (
    <>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <Button
        variant="primary"
        size="large"
        disabled={left > 0}
        busy={action.busy}
        onClick={() => action.run(resolve)}
      >
        {left > 0 ? `${left} left to choose` : "Keep these answers"}
      </Button>
    </>
  );
  return (
    <Screen title={caseTitle(current)} back={`/cases/${id}`} footer={footer}>
      <p>
        You and somebody else changed the same answers. Choose which to keep. All other changes, on
        both sides, are kept.
      </p>
      <AnswerContext value={settings}>
        {conflicts.map((conflict) => (
          <ConflictSides
            key={sidesOf(conflict)}
            conflict={conflict}
            fields={conflict.retired ? undefined : configuration?.fields}
            titles={titles}
            choice={chosen[sidesOf(conflict)]}
            onChoose={(choice) => setChosen((all) => ({ ...all, [sidesOf(conflict)]: choice }))}
            languages={configuration?.languages}
            addImage={addImage}
          />
        ))}
      </AnswerContext>
    </Screen>
  );
}
