import { ChevronRight, Link2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";

type Props = { id: string; title: ReactNode; children: ReactNode };

/** Folded until it is clicked, or the address names it. Only then is its content rendered. */
export function Entry({ id, title, children }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const element = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    function revealIfNamed() {
      if (location.hash !== `#${id}`) return;
      setIsOpen(true);
      element.current?.scrollIntoView();
    }
    revealIfNamed();
    addEventListener("hashchange", revealIfNamed);
    return () => removeEventListener("hashchange", revealIfNamed);
  }, [id]);
  return (
    <details
      ref={element}
      id={id}
      open={isOpen}
      onToggle={(event) => setIsOpen(event.currentTarget.open)}
      className="group scroll-mt-16"
    >
      <summary className="flex list-none items-start gap-2 px-3 py-2 -outline-offset-2 hover:bg-canvas">
        <ChevronRight className="mt-1 size-3.5 shrink-0 text-muted group-open:rotate-90" />
        {title}
      </summary>
      {isOpen && (
        <div className="grid grid-cols-1 gap-4 border-t p-4">
          {children}
          <a
            href={`#${id}`}
            className="flex w-fit items-center gap-1 text-muted text-xs leading-6 hover:text-ink"
          >
            <Link2 className="size-3.5" />
            Link to this
          </a>
        </div>
      )}
    </details>
  );
}
