import { AnswerContext, questionLabel, RelativeTime, toneClasses } from "@fieldcase/ui";
import { clsx } from "clsx";
import { type ReactNode, type Ref, use } from "react";
import { useConfiguration } from "../cases/use-configuration.ts";
import { PastLink } from "./past-panel.tsx";
import { deedOf, outcomes, type Revision } from "./revision.ts";

const labelsShown = 3;

type Props = {
  configuration: string;
  entry: Revision;
  previous?: number;
  ref?: Ref<HTMLLIElement>;
};

export function RevisionEntry({ configuration, entry, previous, ref }: Props): ReactNode {
  const { language } = use(AnswerContext);
  // Its paths point into its own edition, which need not be the case's any more.
  const edition = useConfiguration({ configuration, edition: entry.edition }).data?.configuration;
  const labelOf = (path: string) => (edition ? questionLabel(edition.fields, path, language) : "…");
  const { icon: Icon, tone } = outcomes[entry.outcome];
  const changed = [...new Set(entry.paths.filter((path) => !path.endsWith("/_id")).map(labelOf))];
  const more = changed.length - labelsShown;
  return (
    <li
      ref={ref}
      className="relative flex gap-2.5 pb-4 before:absolute before:start-[11.5px] before:top-6 before:bottom-0 not-last:before:border-s"
    >
      <span
        className={clsx("grid size-6 shrink-0 place-items-center rounded-full", toneClasses[tone])}
      >
        <Icon className="size-3" />
      </span>
      <div className="wrap-anywhere grid min-w-0 flex-1 justify-items-start gap-1 pt-0.5">
        <p>
          <bdi className="font-medium">{entry.user.name}</bdi> {deedOf(entry)}
        </p>
        <p className="-mt-0.5 text-muted text-xs">
          <bdi>{entry.device?.name ?? "Dashboard"}</bdi> · <RelativeTime time={entry.createdAt} /> ·{" "}
          <PastLink
            view={{ revision: entry.revision }}
            title="Show the answers as they were then"
            className="whitespace-nowrap underline decoration-line-strong underline-offset-2 hover:text-ink"
          >
            Revision {entry.revision}
          </PastLink>
        </p>
        {previous !== undefined && changed.length > 0 && (
          <PastLink
            view={{ from: previous, to: entry.revision }}
            className="mt-0.5 rounded-md border px-2 py-1 text-xs hover:bg-hover"
          >
            <span className="line-clamp-3">
              <span className="text-muted">Changed </span>
              <bdi>{changed.slice(0, labelsShown).join(", ")}</bdi>
              {more > 0 && ` and ${more} more`}
            </span>
          </PastLink>
        )}
        {entry.comments.map(({ text, path }) => (
          <blockquote key={`${path} ${text}`} className="mt-0.5 rounded-md bg-canvas px-2.5 py-1.5">
            {path && (
              <p dir="auto" className="text-muted text-xs">
                {labelOf(path)}
              </p>
            )}
            <p dir="auto" className="whitespace-pre-wrap">
              {text}
            </p>
          </blockquote>
        ))}
      </div>
    </li>
  );
}
