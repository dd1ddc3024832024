import { clsx } from "clsx";
import { FileUp } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";

type Props = { chosen?: string; onFile: (file: File) => void };

/** Takes a file that is picked, or dropped anywhere on the page: a near miss would open it instead. */
export function DropZone({ chosen, onFile }: Props): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const listening = new AbortController();
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover");
      const [file] = event.type === "drop" ? event.dataTransfer.files : [];
      if (file) take(file);
    }
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, follow, listening);
    return () => listening.abort();
  }, []);

  return (
    <label
      className={clsx(
        "relative flex cursor-pointer items-center justify-center gap-3 rounded-lg border border-dashed px-6 outline-accent hover:bg-canvas has-focus-visible:outline-2",
        chosen ? "py-4" : "py-16",
        isOver ? "border-accent bg-canvas" : "border-line-strong",
      )}
    >
      <FileUp className="size-6 shrink-0 text-muted" strokeWidth={1.5} />
      <span className="wrap-anywhere min-w-0">
        <span className="block font-medium">{chosen ?? "Drop a form file here, or pick one"}</span>
        <span className="block text-muted">
          {chosen
            ? "Drop or pick another form file"
            : "XLSForm (.xlsx, .xls) or JSON, up to 20 MiB"}
        </span>
      </span>
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onFile(file);
          // So that picking the same file again, now mended, is a change.
          target.value = "";
        }}
      />
    </label>
  );
}
