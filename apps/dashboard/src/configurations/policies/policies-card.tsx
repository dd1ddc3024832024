import type { Policies } from "@fieldcase/core";
import { Button, Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../../account/current-user.ts";
import { errorText } from "../../api/problem.ts";
import { trpc } from "../../api/trpc.ts";
import { Section } from "../../shell/section.tsx";
import { useDone } from "../../shell/use-done.ts";
import { VisibilityWarning } from "./visibility-warning.tsx";
import { policyNames, policyWording, valuesOf } from "./wording.ts";

type Props = { code: string; policies: Policies };

export function PoliciesCard({ code, policies }: Props): ReactNode {
  const isAdmin = useCurrentUser().role === "admin";
  const [changing, setChanging] = useState(false);
  return (
    <Section title="Policies" hint="They hold for every edition.">
      <dl className="grid grid-cols-1 gap-3 lg:grid-cols-3">
        {policyNames.map((name) => {
          const value = valuesOf(name)[policies[name]];
          return (
            <div key={name} className="rounded-lg border p-4">
              <dt className="text-muted text-xs">{policyWording[name].title}</dt>
              <dd className="mt-1">
                <p className="font-medium">{value?.label}</p>
                <p className="text-muted">{value?.effect}</p>
              </dd>
            </div>
          );
        })}
      </dl>
      {isAdmin && (
        <Button className="justify-self-start" onClick={() => setChanging(true)}>
          Change policies
        </Button>
      )}
      {changing && (
        <PoliciesDialog code={code} policies={policies} onClose={() => setChanging(false)} />
      )}
    </Section>
  );
}

function PoliciesDialog({ code, policies, onClose }: Props & { onClose: () => void }) {
  const done = useDone("Policies saved.", onClose);
  const [picked, setPicked] = useState<Partial<Policies>>({});
  const shown = { ...policies, ...picked };
  const change = useMutation(trpc.configurations.changePolicies.mutationOptions(done));
  return (
    <Dialog
      wide
      title="Change policies"
      description="A change holds at once, for the cases that are there and for new ones."
      onClose={onClose}
      error={errorText(change.error)}
      action={{
        label: "Save",
        busy: change.isPending,
        run: () => change.mutate({ code, ...picked }),
      }}
    >
      {policyNames.map((name) => (
        <fieldset key={name} className="grid gap-2">
          <legend className="mb-2 font-semibold">{policyWording[name].title}</legend>
          {Object.entries(valuesOf(name)).map(([value, { label, effect }]) => (
            <label key={value} className="flex cursor-pointer gap-2.5">
              <input
                type="radio"
                name={name}
                className="mt-0.5 size-4 shrink-0"
                checked={shown[name] === value}
                onChange={() => setPicked({ ...picked, [name]: value })}
              />
              <span>
                <span className="block font-medium">{label}</span>
                <span className="block text-muted">{effect}</span>
              </span>
            </label>
          ))}
          {name === "visibility" && (
            <VisibilityWarning before={policies.visibility} after={shown.visibility} />
          )}
        </fieldset>
      ))}
    </Dialog>
  );
}
