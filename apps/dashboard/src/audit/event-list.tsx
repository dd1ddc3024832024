import type { AuditEvent } from "@fieldcase/core";
import { Button } from "@fieldcase/ui";
import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Loaded } from "../shell/loaded.tsx";
import { EventEntry } from "./event-entry.tsx";

type Props = {
  label: string;
  query: UseInfiniteQueryResult<{ pages: { events: AuditEvent[] }[] }, unknown>;
  deviceId?: string;
  empty: ReactNode;
};

export function EventList({ label, query, deviceId, empty }: Props): ReactNode {
  return (
    <Loaded query={query}>
      {({ pages }) => {
        const events = pages.flatMap((page) => page.events);
        if (events.length === 0) return empty;
        return (
          <>
            <ol aria-label={label} className="divide-y rounded-lg border">
              {events.map((event) => (
                <EventEntry key={event.id} event={event} deviceId={deviceId} />
              ))}
            </ol>
            {query.hasNextPage && (
              <Button
                className="justify-self-center"
                busy={query.isFetchingNextPage}
                onClick={() => query.fetchNextPage()}
              >
                Show older
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
