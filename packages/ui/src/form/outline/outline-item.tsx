import type { Pointer } from "@fieldcase/core";
import { clsx } from "clsx";
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { focusAnswer, focusBlock } from "../focus-answer.ts";
import { LabelText } from "../layout/label-text.tsx";
import type { OutlineEntry } from "./outline.ts";

type Props = { entry: OutlineEntry; current?: Pointer; onLeave: () => void };

/** A heading with its progress. Those beneath it show while the reader is there. */
export function OutlineItem({ entry, current, onLeave }: Props): ReactNode {
  const { heading, paths, faulty, entries, answered, questions } = entry;
  const isCurrent = current !== undefined && paths.includes(current);
  const [firstFault] = faulty;
  return (
    <li>
      <div
        className={clsx(
          "flex items-start rounded-md hover:bg-hover",
          isCurrent ? "font-medium text-ink" : "text-muted",
          isCurrent && entries.length === 0 && "bg-hover",
        )}
      >
        <button
          type="button"
          aria-current={isCurrent ? "location" : undefined}
          className="relative flex min-w-0 flex-1 items-baseline gap-2 rounded-md px-2 py-1.5 text-start -outline-offset-2 pointer-coarse:py-3"
          onClick={() => {
            onLeave();
            focusBlock(paths[0]);
          }}
        >
          <span className="wrap-anywhere line-clamp-2 flex-1">
            <LabelText label={heading} />
          </span>
          <bdi
            aria-hidden
            className={clsx(
              "font-normal text-xs tabular-nums",
              answered === questions ? "text-success" : "text-muted",
            )}
          >
            {answered}/{questions}
          </bdi>
          <span className="sr-only">
            {answered} of {questions} answered
          </span>
        </button>
        {firstFault !== undefined && (
          <button
            type="button"
            aria-label={`${faulty.length} to correct`}
            className="flex h-8 items-center gap-1 rounded-md px-1.5 font-medium text-danger text-xs -outline-offset-2 pointer-coarse:h-11 pointer-coarse:px-3"
            onClick={() => {
              onLeave();
              focusAnswer(firstFault);
            }}
          >
            <CircleAlert className="size-3.5" />
            {faulty.length}
          </button>
        )}
      </div>
      {isCurrent && entries.length > 0 && (
        <ol className="ms-2 mb-1 border-s ps-1">
          {entries.map((inner) => (
            <OutlineItem key={inner.paths[0]} entry={inner} current={current} onLeave={onLeave} />
          ))}
        </ol>
      )}
    </li>
  );
}
