import type { JsonObject } from "@fieldcase/core";
import { startTransition, useEffect, useState } from "react";
import type { FormStore } from "../store/form-store.ts";

const pause = 300;

/** The answers as of the last pause in typing, so that counting them delays no keystroke. */
export function useSettledData(store: FormStore): JsonObject {
  const [data, setData] = useState(store.data);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    setData(store.data);
    const unsubscribe = store.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(() => startTransition(() => setData(store.data)), pause);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [store]);
  return data;
}
