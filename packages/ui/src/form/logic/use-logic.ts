import type { FormState, JsonObject } from "@fieldcase/core";
import { useSyncExternalStore } from "react";
import { useForm } from "../form-context.ts";
import { stateOf } from "./form-state.ts";

const never = (): (() => void) => () => undefined;

/** What the form's rules say, which must be no new object. Listens only where `applies`. */
export function useLogic<Result>(
  applies: unknown,
  ask: (state: FormState, data: JsonObject) => Result,
): Result | undefined {
  const { store, configuration } = useForm();
  function read(): Result | undefined {
    const state = applies ? stateOf(configuration, store.data) : undefined;
    return state && ask(state, store.data);
  }
  return useSyncExternalStore(applies ? store.subscribe : never, read, read);
}
