import { Input } from "@fieldcase/ui";
import { Search } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { useLateParams } from "./url-state.ts";

const typingPause = 200;

/** Keeps its words in the address. The `/` key jumps to it. */
export function SearchBox({ param, label }: { param: string; label: string }): ReactNode {
  const params = useSearchParams();
  const setParamsLate = useLateParams();
  const input = useRef<HTMLInputElement>(null);
  const pending = useRef<number>(undefined);

  // The address also changes by Back and by "Clear filters". It must not undo what is being typed.
  useEffect(() => {
    // Not from `params`, which can lag behind.
    const words = new URLSearchParams(location.search).get(param) ?? "";
    if (input.current && pending.current === undefined) input.current.value = words;
  }, [params, param]);

  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent) {
      const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
      if (event.key !== "/" || isTyping) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener("keydown", focusOnSlash);
    return () => {
      removeEventListener("keydown", focusOnSlash);
      clearTimeout(pending.current);
    };
  }, []);

  function search(typed: string) {
    clearTimeout(pending.current);
    pending.current = window.setTimeout(() => {
      pending.current = undefined;
      setParamsLate({ [param]: typed });
    }, typingPause);
  }

  return (
    <div className="relative flex w-full items-center sm:w-64">
      <Search className="pointer-events-none absolute start-2.5 size-3.5 text-muted" />
      <Input
        ref={input}
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        className="ps-8"
        onChange={(event) => search(event.target.value)}
      />
    </div>
  );
}
