import { fieldApp } from "@fieldcase/core";
import { useEffect, useState } from "react";
import { type AroundNavHandler, useLocation } from "wouter";

type Hold = { address: string; ask(to: string): void };

/** The screen that must be asked before it is left. */
let hold: Hold | undefined;

// Back cannot be refused, only undone. The router listens later, and finds nothing changed.
addEventListener("popstate", () => {
  if (!hold) return;
  history.pushState(null, "", hold.address);
  hold.ask(`${fieldApp.path}/`);
});

addEventListener("beforeunload", (event) => {
  if (hold) event.preventDefault();
});

/** A replaced address is the same screen, as when a new case gets its id. */
export const askBeforeLeaving: AroundNavHandler = (navigate, to, options) => {
  if (hold && !options?.replace) hold.ask(to);
  else navigate(to, options);
};

/** For a way out that has already said what will be lost. */
export function letGo(): void {
  hold = undefined;
}

type Question = { leave(): void; stay(): void };

/** Holds up links and the Back gesture while `isHeld`, and gives the question to ask instead. */
export function useHold(isHeld: boolean): Question | undefined {
  const [path, navigate] = useLocation();
  const [wanted, setWanted] = useState<string>();
  useEffect(() => {
    if (!isHeld) return undefined;
    hold = { address: location.href, ask: setWanted };
    return letGo;
  }, [isHeld, path]);

  if (wanted === undefined) return undefined;
  if (!isHeld) setWanted(undefined);
  return {
    stay: () => setWanted(undefined),
    leave() {
      letGo();
      // The tilde tells the router that the path is whole.
      navigate(`~${wanted}`);
    },
  };
}
