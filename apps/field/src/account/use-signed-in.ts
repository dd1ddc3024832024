import type { Session } from "@fieldcase/client";
import { useToast } from "@fieldcase/ui";
import { useLocation } from "wouter";
import { sync } from "../sync/keep-syncing.ts";

/** What follows every way of signing in. It names the account, as a code does not show whose it is. */
export function useSignedIn(): (session: Session) => void {
  const [, navigate] = useLocation();
  const toast = useToast();
  return ({ user }) => {
    toast(`Signed in as ${user.name} (${user.email}).`);
    navigate("/", { replace: true });
    void sync({ force: true });
  };
}
