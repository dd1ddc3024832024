import { Avatar, Button, Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { LogOut } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import type { User } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { beforeSignIn, trpc } from "../api/trpc.ts";
import { useLivePause } from "../live/live-updates.tsx";

export function SignedInAs({ user }: { user: User }): ReactNode {
  const signOut = useMutation(
    trpc.browserSessions.signOut.mutationOptions({
      meta: { holdRefresh: true },
      onSuccess: () => location.assign("/sign-in"),
    }),
  );
  const isLeaving = signOut.isPending || signOut.isSuccess;
  useLivePause(isLeaving);
  // A call that is refused meanwhile would have the next person's sign-in lead back to this page.
  useEffect(() => (isLeaving ? beforeSignIn(() => true) : undefined), [isLeaving]);
  return (
    <div className="flex min-w-0 items-center max-lg:ms-auto">
      <Link
        href="/account"
        title={`Account of ${user.email}`}
        className="flex min-w-0 flex-1 items-center gap-2 rounded-md px-2 py-1 -outline-offset-2 hover:bg-hover"
      >
        <Avatar name={user.name} />
        <div className="min-w-0 max-sm:sr-only">
          <p className="truncate font-medium leading-4">
            <span className="sr-only">Account: </span>
            {user.name}
          </p>
          <p className="text-muted text-xs capitalize">{user.role}</p>
        </div>
      </Link>
      <Button
        variant="ghost"
        size="small"
        icon={LogOut}
        aria-label="Sign out"
        title="Sign out"
        busy={signOut.isPending}
        onClick={() => signOut.mutate()}
      />
      {signOut.error && (
        <Dialog
          title="You are still signed in"
          description={errorText(signOut.error)}
          onClose={signOut.reset}
        />
      )}
    </div>
  );
}
