import { Checkbox, Dialog, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { Person } from "../account/person.tsx";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { type CaseDialogProps, caseKey } from "../cases/case.ts";
import { PersonSearch } from "./person-search.tsx";

export function HandOverDialog({ current, onClose }: CaseDialogProps): ReactNode {
  const me = useCurrentUser();
  const toast = useToast();
  const router = useRouter();
  const [isUnchosen, setIsUnchosen] = useState(false);
  const call = useMutation(
    trpc.casePeople.handOver.mutationOptions({
      onSuccess: ({ people }, { keepAccess }) => {
        toast(`Handed over to ${people.find(({ owner }) => owner)?.name}.`);
        onClose();
        if (me.role === "member" && !keepAccess) router.push("/cases");
      },
    }),
  );

  function run(form: FormData) {
    const user = form.get("heir")?.toString();
    setIsUnchosen(!user);
    if (user) call.mutate({ ...caseKey(current), user, keepAccess: form.has("keepAccess") });
  }

  const { id: ownerId = "", name: ownerName } = current.owner ?? {};
  return (
    <Dialog
      title="Hand this case over?"
      description="The new owner decides who is on it. Only they or a reviewer can hand it back."
      error={isUnchosen ? "Choose the new owner." : errorText(call.error)}
      onClose={onClose}
      action={{ label: "Hand over", busy: call.isPending, run }}
    >
      <PersonSearch label="New owner" without={[ownerId]}>
        {({ id, name }) => (
          <label className="flex min-h-8 cursor-pointer items-center gap-2.5">
            <input
              type="radio"
              name="heir"
              value={id}
              onChange={() => setIsUnchosen(false)}
              className="size-4 shrink-0"
            />
            <Person name={name} />
          </label>
        )}
      </PersonSearch>
      <Checkbox
        name="keepAccess"
        defaultChecked
        label={`Keep ${ownerId === me.id ? "me" : ownerName} on the case`}
      />
    </Dialog>
  );
}
