import type { Fault, Pointer } from "@fieldcase/core";
import { CircleAlert } from "lucide-react";
import { Children, createContext, type ReactNode, use } from "react";
import { isWithin } from "../values/faults.ts";

export type Note = { path: Pointer; node: ReactNode };

// Both by the path of the question that they stand beside.
export const FaultsContext = createContext(new Map<Pointer, Fault[]>());
export const NotesContext = createContext(new Map<Pointer, Note[]>());

export function useGivenFaults(path: Pointer): string[] {
  return (
    use(FaultsContext)
      .get(path)
      ?.map(({ message }) => message) ?? []
  );
}

/** Whether a fault or a note stands at or within a path, which must then be on the page. */
export function useIsRemarked(): (path: Pointer) => boolean {
  const paths = [...use(FaultsContext).keys(), ...use(NotesContext).keys()];
  return (outer) => paths.some((path) => isWithin(path, outer));
}

export function FaultMessages({ id, messages }: { id?: string; messages: string[] }): ReactNode {
  if (messages.length === 0) return null;
  return (
    <div id={id} role="alert" className="grid gap-0.5 text-danger">
      {[...new Set(messages)].map((message) => (
        <p key={message} className="wrap-anywhere flex gap-1.5">
          <CircleAlert className="mt-0.75 size-3.5 shrink-0" />
          <bdi>{message}</bdi>
        </p>
      ))}
    </div>
  );
}

export function Notes({ path }: { path: Pointer }): ReactNode {
  const notes = use(NotesContext).get(path);
  if (!notes) return null;
  return <div className="grid gap-1.5">{Children.toArray(notes.map(({ node }) => node))}</div>;
}
