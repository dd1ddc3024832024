import type { Pointer } from "@fieldcase/core";
import { Button, TextArea } from "@fieldcase/ui";
import { MessageSquarePlus } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { longestComment, type ReviewDraft, useDraftText } from "./review-draft.ts";

type Props = { draft: ReviewDraft; path: Pointer; label: string; children: ReactNode };

/** The button beside an answer, and beneath the earlier comments the box that it opens. */
export function CommentBox({ draft, path, label, children }: Props): ReactNode {
  const text = useDraftText(draft, path);
  const button = useRef<HTMLButtonElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);

  function open() {
    flushSync(() => draft.write(path, text ?? ""));
    box.current?.focus();
  }

  function leave(kept: string | undefined) {
    button.current?.focus();
    draft.write(path, kept?.trim() ? kept : undefined);
  }

  return (
    <>
      <Button
        ref={button}
        size="small"
        variant="ghost"
        icon={MessageSquarePlus}
        aria-label={`Comment on ${label}`}
        title="Comment on this answer"
        className="ms-1 mt-1"
        onClick={open}
      />
      {children}
      {text !== undefined && (
        <div
          dir="ltr"
          className="col-span-full my-2 grid gap-1 rounded-md border border-dashed bg-canvas p-3"
        >
          <TextArea
            ref={box}
            label={`Your comment on ${label}`}
            rows={2}
            maxLength={longestComment}
            value={text}
            onChange={(event) => draft.write(path, event.target.value)}
            onKeyDown={({ key, nativeEvent }) => {
              if (key === "Escape" && !nativeEvent.isComposing) leave(text);
            }}
          />
          <div className="flex items-center justify-between gap-2">
            <p className="text-muted text-xs">
              Sent when you return or publish the case. Esc leaves the box.
            </p>
            <Button size="small" variant="ghost" onClick={() => leave(undefined)}>
              Remove
            </Button>
          </div>
        </div>
      )}
    </>
  );
}
