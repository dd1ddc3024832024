import { defaultPolicies, labelText } from "@fieldcase/core";
import { Button, Checkbox, Notice, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { errorText } from "../../api/problem.ts";
import { type Inputs, type Outputs, queryClient, trpc } from "../../api/trpc.ts";
import { configurationPath } from "../configuration.ts";
import { VisibilityWarning } from "../policies/visibility-warning.tsx";
import { policyNames, policyWording, valuesOf } from "../policies/wording.ts";

export type Checked = {
  file: Pick<Inputs["configurations"]["importFile"], "name" | "base64">;
  report: Outputs["configurations"]["importFile"];
};

const effects = {
  first: "This is a new questionnaire. Phones can fetch it as soon as it is imported.",
  follows:
    "This becomes the newest edition. New cases start in it, and phones can go on sending older ones.",
  replaces: "This replaces the edition of the same name, which nobody has answered yet.",
  same: "This edition is there already, with the same questions.",
  older: "This edition is there already, and a newer one follows it. There is nothing to import.",
};

/** What importing a file that passed its dry run would do, and the button that does it. */
export function ImportForm({ file, report }: Checked): ReactNode {
  const { configuration, effect, policiesBefore: before } = report;
  const router = useRouter();
  const toast = useToast();
  const [takesPolicies, setTakesPolicies] = useState(false);
  const store = useMutation(
    trpc.configurations.importFile.mutationOptions({
      onSuccess: () => {
        // Editions are cached for good, and this one may just have been replaced.
        queryClient.removeQueries(trpc.configurations.get.queryFilter());
        toast(`Edition ${configuration.edition} imported.`);
        router.push(configurationPath(configuration.code));
      },
    }),
  );

  const given = { ...defaultPolicies, ...configuration };
  const keepPolicies = before !== undefined && !takesPolicies;
  const differences = policyNames
    .filter((name) => before && effect !== "older" && given[name] !== before[name])
    .map((name) => {
      const [was, is] = [before?.[name], given[name]].map(
        (value) => valuesOf(name)[value ?? ""]?.label,
      );
      return `${policyWording[name].title}: ${was} → ${is}.`;
    });
  const changesNothing = effect === "older" || (effect === "same" && keepPolicies);
  return (
    <form
      aria-label="Import"
      className="grid grid-cols-1 gap-3 rounded-lg border bg-canvas p-4"
      onSubmit={(event) => {
        event.preventDefault();
        store.mutate({ ...file, keepPolicies });
      }}
    >
      <div className="wrap-anywhere">
        <h2 className="font-semibold text-base">
          <bdi>{labelText(configuration.title)}</bdi>, edition <bdi>{configuration.edition}</bdi>
        </h2>
        <p className="text-muted">{effects[effect]}</p>
      </div>
      {differences.length > 0 && (
        <Checkbox
          label="Also change the policies to those of the file"
          hint={differences.join(" ")}
          checked={takesPolicies}
          onChange={(event) => setTakesPolicies(event.target.checked)}
        />
      )}
      {!keepPolicies && <VisibilityWarning before={before?.visibility} after={given.visibility} />}
      {store.error && <Notice tone="danger">{errorText(store.error)}</Notice>}
      <Button
        type="submit"
        variant="primary"
        className="justify-self-start"
        disabled={changesNothing}
        busy={store.isPending || store.isSuccess}
      >
        Import
      </Button>
    </form>
  );
}
