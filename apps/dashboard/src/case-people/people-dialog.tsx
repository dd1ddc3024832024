import { Badge, Button, Dialog, useToast } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { Person } from "../account/person.tsx";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { type CaseDialogProps, caseKey } from "../cases/case.ts";
import { focusOn } from "../cases/focus.ts";
import { Loaded } from "../shell/loaded.tsx";
import { may } from "./may.ts";
import { type Colleague, PersonSearch } from "./person-search.tsx";

export function PeopleDialog({ current, onClose }: CaseDialogProps): ReactNode {
  const mayManage = may(useCurrentUser(), "manage", current);
  const toast = useToast();
  const list = useRef<HTMLUListElement>(null);
  const query = useQuery(trpc.casePeople.list.queryOptions(caseKey(current)));
  const addition = useMutation(trpc.casePeople.add.mutationOptions());
  const removal = useMutation(trpc.casePeople.remove.mutationOptions());

  function button(person: Colleague, label: "Add" | "Remove") {
    const [call, other] = label === "Add" ? [addition, removal] : [removal, addition];
    function onSuccess() {
      toast(`${person.name} was ${label === "Add" ? "added" : "removed"}.`);
      // The button is about to go.
      focusOn(list.current);
    }
    return (
      <Button
        size="small"
        aria-label={`${label} ${person.name}`}
        busy={call.isPending && call.variables.user === person.id}
        onClick={() => {
          other.reset();
          call.mutate({ ...caseKey(current), user: person.id }, { onSuccess });
        }}
      >
        {label}
      </Button>
    );
  }

  return (
    <Dialog
      title="People on this case"
      description={`They read and edit it, on their phones too, as every reviewer can. ${
        mayManage
          ? "Once somebody is removed, edits that they have not sent yet are held."
          : "Its owner or a reviewer adds and removes people."
      }`}
      error={errorText(addition.error ?? removal.error)}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ people }) => (
          <>
            <ul ref={list} aria-label="On the case" className="grid grid-cols-1 gap-1">
              {people.map((person) => (
                <li key={person.id}>
                  <PersonRow name={person.name}>
                    {person.owner ? <Badge>Owner</Badge> : mayManage && button(person, "Remove")}
                  </PersonRow>
                </li>
              ))}
            </ul>
            {mayManage && (
              <PersonSearch label="Add somebody" without={people.map(({ id }) => id)}>
                {(person) => <PersonRow name={person.name}>{button(person, "Add")}</PersonRow>}
              </PersonSearch>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function PersonRow({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div className="flex min-h-8 items-center justify-between gap-3">
      <Person name={name} />
      <div className="shrink-0">{children}</div>
    </div>
  );
}
