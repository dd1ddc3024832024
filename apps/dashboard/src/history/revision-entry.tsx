import type { Field } from "@fieldcase/core";
import { AnswerContext, questionLabel, RelativeTime, type Tone, toneClasses } from "@fieldcase/ui";
import { clsx } from "clsx";
import { Check, GitMerge, History, type LucideIcon, Pencil, Plus, Send, Undo2 } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import type { Outputs } from "../api/trpc.ts";
import type { Case } from "../cases/case.ts";
import { ParamLink } from "../shell/param-link.tsx";
import { ChangesDialog } from "./changes-dialog.tsx";

type Revision = Outputs["revisions"]["list"]["revisions"][number];

const outcomes: Record<Revision["outcome"], { did: string; icon: LucideIcon; tone: Tone }> = {
  created: { did: "created the case", icon: Plus, tone: "neutral" },
  updated: { did: "edited", icon: Pencil, tone: "neutral" },
  merged: { did: "edited (merged)", icon: GitMerge, tone: "neutral" },
  resolved: { did: "applied a held edit", icon: GitMerge, tone: "neutral" },
  reverted: { did: "brought back earlier answers", icon: History, tone: "neutral" },
  submitted: { did: "submitted for review", icon: Send, tone: "info" },
  published: { did: "published", icon: Check, tone: "success" },
  returned: { did: "returned", icon: Undo2, tone: "warning" },
};

const labelsShown = 3;

type Props = { of: Case; fields?: Field[]; entry: Revision; previous?: Revision };

export function RevisionEntry({ of, fields, entry, previous }: Props): ReactNode {
  const { language } = use(AnswerContext);
  const [comparing, setComparing] = useState(false);
  const { did, icon: Icon, tone } = outcomes[entry.outcome];
  const changed = [...new Set(entry.paths.map((path) => questionLabel(fields, path, language)))];
  const more = changed.length - labelsShown;
  return (
    <li className="relative flex gap-2.5 pb-4 before:absolute before:start-[11.5px] before:top-6 before:bottom-0 not-last:before:border-s">
      <span
        className={clsx("grid size-6 shrink-0 place-items-center rounded-full", toneClasses[tone])}
      >
        <Icon className="size-3" />
      </span>
      <div className="wrap-anywhere grid min-w-0 flex-1 justify-items-start gap-1 pt-0.5">
        <p>
          <span className="font-medium">{entry.user.name}</span> {did}
        </p>
        <p className="-mt-0.5 text-muted text-xs">
          {entry.device?.name ?? "Dashboard"} · <RelativeTime time={entry.createdAt} /> ·{" "}
          <ParamLink
            params={{ revision: String(entry.revision) }}
            title="Show the answers as they were then"
            className="whitespace-nowrap underline decoration-line-strong underline-offset-2 hover:text-ink"
          >
            Revision {entry.revision}
          </ParamLink>
        </p>
        {previous && changed.length > 0 && (
          <button
            type="button"
            aria-haspopup="dialog"
            onClick={() => setComparing(true)}
            className="mt-0.5 rounded-md border px-2 py-1 text-start text-xs hover:bg-hover"
          >
            <span className="text-muted">Changed </span>
            {changed.slice(0, labelsShown).join(", ")}
            {more > 0 && ` and ${more} more`}
          </button>
        )}
        {entry.comments.map(({ text, path }) => (
          <blockquote
            key={`${path} ${text}`}
            dir="auto"
            className="mt-0.5 whitespace-pre-wrap rounded-md bg-canvas px-2.5 py-1.5"
          >
            {path && <p className="text-muted text-xs">{questionLabel(fields, path, language)}</p>}
            {text}
          </blockquote>
        ))}
      </div>
      {comparing && previous && (
        <ChangesDialog
          of={of}
          from={previous.revision}
          to={entry.revision}
          onClose={() => setComparing(false)}
        />
      )}
    </li>
  );
}
