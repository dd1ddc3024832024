import { TextInput } from "@fieldcase/ui";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";

export type Colleague = Outputs["users"]["directory"]["people"][number];

const shownAtOnce = 5;

type Props = {
  label: string;
  /** The ids of those who are not to be offered. */
  without: string[];
  children: (person: Colleague) => ReactNode;
};

/** Finds colleagues by part of a name, or by a whole email address. */
export function PersonSearch({ label, without, children }: Props): ReactNode {
  const [q, setQ] = useState("");
  const query = useQuery(
    trpc.users.directory.queryOptions({ q }, { placeholderData: keepPreviousData }),
  );
  const found = query.data?.people.filter(({ id }) => !without.includes(id));
  return (
    <div className="grid grid-cols-1 gap-2">
      <TextInput
        type="search"
        label={label}
        placeholder="A name, or a whole email address"
        maxLength={320}
        value={q}
        onChange={(event) => setQ(event.target.value)}
      />
      <ul aria-label="Found" className="grid grid-cols-1 gap-1 empty:hidden">
        {found?.slice(0, shownAtOnce).map((person) => (
          <li key={person.id}>{children(person)}</li>
        ))}
      </ul>
      <p aria-live="polite" className="text-muted text-xs">
        {errorText(query.error)}
        {found?.length === 0 && "Nobody else was found."}
        {found && found.length > shownAtOnce && "There are more. Type to narrow them down."}
      </p>
    </div>
  );
}
