import { useState } from "react";
import { errorText } from "./error-text.ts";

export type Action = { busy: boolean; error?: string; run(work: () => Promise<unknown>): void };

/** The state of something that a button has started. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  return {
    ...state,
    run(work) {
      setState({ busy: true });
      work().then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, error: errorText(error) }),
      );
    },
  };
}
