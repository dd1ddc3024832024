import { useEffect } from "react";

/** Names the tab of a page that is exported without knowing what it will show. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Fieldcase`;
  }, [title]);
}
