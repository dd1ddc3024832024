"use client";

import { Skeleton } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { CurrentUser } from "../account/current-user.ts";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { preloadEdition } from "../cases/preload-edition.ts";
import { LiveUpdates } from "../live/live-updates.tsx";
import { Loaded } from "./loaded.tsx";
import { Sidebar } from "./sidebar.tsx";

/** The frame of every page that needs a signed-in user. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const me = useQuery(trpc.users.me.queryOptions());
  useEffect(() => void preloadEdition(location.pathname), []);
  // An editor with unsaved work stays open when its sign-in ends.
  const leavingToSignIn = !me.data && problemOf(me.error)?.status === 401;
  return (
    <LiveUpdates>
      <div className="flex min-h-dvh max-lg:flex-col">
        <a
          href="#content"
          className="fixed top-2 left-2 z-50 rounded-md bg-surface px-3 py-2 not-focus:-translate-y-20"
        >
          Skip to content
        </a>
        <Sidebar user={me.data?.user} />
        <main
          id="content"
          tabIndex={-1}
          className="min-w-0 flex-1 border-t bg-surface outline-none lg:my-2 lg:me-2 lg:rounded-xl lg:border lg:shadow-xs"
        >
          <div className="mx-auto grid max-w-7xl grid-cols-1 gap-4 p-4 sm:px-8 sm:py-6">
            {leavingToSignIn ? (
              <Skeleton />
            ) : (
              <Loaded query={me}>
                {({ user }) => <CurrentUser value={user}>{children}</CurrentUser>}
              </Loaded>
            )}
          </div>
        </main>
      </div>
    </LiveUpdates>
  );
}
