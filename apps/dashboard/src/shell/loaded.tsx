import { Button, EmptyState, Notice, Skeleton } from "@fieldcase/ui";
import { CloudAlert } from "lucide-react";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";

type Query<Data> = { data: Data | undefined; error: unknown; isFetching: boolean; refetch(): void };

type Props<Data> = { query: Query<Data>; children: (data: Data) => ReactNode };

/** Gives a query its loading and error states. A failed refresh leaves the old data in view. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  const error = errorText(query.error);
  const retry = (
    <Button busy={query.isFetching} onClick={() => query.refetch()}>
      Try again
    </Button>
  );
  if (query.data !== undefined) {
    return (
      <>
        {error && (
          <Notice tone="warning" action={retry}>
            This may be out of date. {error}
          </Notice>
        )}
        {children(query.data)}
      </>
    );
  }
  if (!error) return <Skeleton />;
  return (
    <div role="alert">
      <EmptyState icon={CloudAlert} title="This could not be loaded" action={retry}>
        {error}
      </EmptyState>
    </div>
  );
}
