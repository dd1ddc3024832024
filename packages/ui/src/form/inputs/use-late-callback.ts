import { useCallback, useLayoutEffect, useRef } from "react";

/**
 * For an answer that takes a while, as a photo or a position does. Its row may move meanwhile, so
 * the newest callback is called, and none if the row has gone.
 */
export function useLateCallback<Value>(callback: (value: Value) => void): (value: Value) => void {
  const newest = useRef<typeof callback>(undefined);
  useLayoutEffect(() => {
    newest.current = callback;
    return () => {
      newest.current = undefined;
    };
  });
  return useCallback((value) => newest.current?.(value), []);
}
