import { useEffect } from "react";

/** Ends the session if the page is left or closed while `isWanted`, as far as the browser lets it. */
export function useSignOutOnLeaving(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    function signOut() {
      const headers = { "Content-Type": "application/json" };
      const request = { method: "POST", headers, keepalive: true };
      fetch("/api/trpc/browserSessions.signOut", request).catch(() => undefined);
    }
    addEventListener("pagehide", signOut);
    return () => removeEventListener("pagehide", signOut);
  }, [isWanted]);
}
