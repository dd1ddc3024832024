import { type EditionComparison, type FieldChange, labelText } from "@fieldcase/core";
import { AnswerLabel, Badge, type Tone } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { typeNames } from "../configuration.ts";
import { describeAspect, describeSetting, headingsOf } from "./differences.ts";

const tones = {
  Added: "success",
  Removed: "danger",
  Moved: "info",
  Renamed: "info",
  Changed: "warning",
} as const satisfies Record<string, Tone>;

type Kind = keyof typeof tones;

function kindOf({ before, after, aspects }: FieldChange): Kind {
  if (!before) return "Added";
  if (!after) return "Removed";
  if (aspects.some((aspect) => !["key", "place", "order"].includes(aspect))) return "Changed";
  return aspects.includes("key") ? "Renamed" : "Moved";
}

/** What differs between two editions, question by question. */
export function Comparison({
  comparison: { settings, fields },
}: {
  comparison: EditionComparison;
}): ReactNode {
  if (settings.length + fields.length === 0) {
    return (
      <p className="rounded-lg border border-line-strong border-dashed p-6 text-center text-muted">
        They ask the same questions.
      </p>
    );
  }
  const tally = [...Map.groupBy(fields, kindOf)].map(
    ([kind, { length }]) => `${length} ${kind.toLowerCase()}`,
  );
  return (
    <div className="rounded-lg border">
      {tally.length > 0 && (
        <p className="rounded-t-lg border-b bg-canvas px-4 py-2 text-muted">{tally.join(" · ")}</p>
      )}
      <ul className="divide-y">
        {settings.length > 0 && (
          <Entry
            kind="Changed"
            labels={["The form as a whole"]}
            lines={settings.flatMap(describeSetting)}
          />
        )}
        {fields.map((change) => (
          <FieldEntry
            key={JSON.stringify([change.before?.pointer, change.after?.pointer])}
            change={change}
          />
        ))}
      </ul>
    </div>
  );
}

function FieldEntry({ change }: { change: FieldChange }) {
  const { before, after, aspects, retires } = change;
  const shown = after ?? before;
  if (!shown) return null;
  const { label, key, type } = shown.field;
  const lines =
    before && after
      ? aspects.flatMap((aspect) => describeAspect(aspect, before, after))
      : [typeNames[type]];
  const retirement = after
    ? "Answers that no longer fit are kept, read-only, as answers to removed questions."
    : "Its answers are kept, read-only, as answers to removed questions.";
  return (
    <Entry
      kind={kindOf(change)}
      labels={[...headingsOf(shown), labelText(label, undefined, key)]}
      lines={lines}
      warning={retires && retirement}
    />
  );
}

type EntryProps = { kind: Kind; labels: string[]; lines: string[]; warning?: string | false };

function Entry({ kind, labels, lines, warning }: EntryProps) {
  return (
    <li className="grid grid-cols-1 gap-x-3 gap-y-1 px-4 py-2.5 sm:grid-cols-[5rem_minmax(0,1fr)]">
      <div>
        <Badge tone={tones[kind]}>{kind}</Badge>
      </div>
      <div className="wrap-anywhere">
        <AnswerLabel labels={labels} />
        <p className="whitespace-pre-line text-muted">{lines.join("\n")}</p>
        {warning && <p className="text-warning">{warning}</p>}
      </div>
    </li>
  );
}
