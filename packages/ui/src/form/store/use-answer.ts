import { type Json, type JsonObject, type Pointer, valueAt } from "@fieldcase/core";
import { useRef, useSyncExternalStore } from "react";
import { useForm } from "../form-context.ts";

/** Renders again only when `select` gives something else. */
export function useSelection<Selection>(select: (data: JsonObject) => Selection): Selection {
  const { store } = useForm();
  const read = (): Selection => select(store.data);
  return useSyncExternalStore(store.subscribe, read, read);
}

export function useAnswer(path: Pointer): Json | undefined {
  return useSelection((data) => valueAt(data, path));
}

/** For a list that `select` builds afresh: renders again only when its items differ. */
export function useList<Item>(select: (data: JsonObject) => Item[]): Item[] {
  const last = useRef<Item[]>([]);
  return useSelection((data) => {
    const list = select(data);
    const { current } = last;
    const same = list.length === current.length && list.every((item, at) => item === current[at]);
    if (!same) last.current = list;
    return last.current;
  });
}
