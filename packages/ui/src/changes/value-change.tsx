import { type Change, type Field, isJsonObject, type Json } from "@fieldcase/core";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Answer } from "../answers/answers.tsx";
import { describePosition, strokesIn } from "../answers/location.ts";
import { TextChange } from "./text-change.tsx";

/** Anything shorter is quicker to read twice. */
const longText = 60;
const pointsListed = 5;

type Props = { field?: Field; change: Change; isRow: boolean };

/** One answer before and after: long text word by word, anything else side by side. */
export function ValueChange({ field, change: { before, after }, isRow }: Props): ReactNode {
  if (
    typeof before === "string" &&
    typeof after === "string" &&
    (!field || field.type === "text")
  ) {
    const isLong = [before, after].some((text) => text.length > longText || text.includes("\n"));
    if (isLong) return <TextChange before={before} after={after} />;
  }
  if (isRow) {
    return (
      <dl>
        <Side title={after === undefined ? "Row removed" : "Row added"} isNew={after !== undefined}>
          <Answer field={field} value={after ?? before} />
        </Side>
      </dl>
    );
  }
  const isReorder = field?.type === "repeat" && before !== undefined && after !== undefined;
  return (
    <dl className="grid grid-cols-1 gap-2 sm:grid-cols-2">
      <Side title={isReorder ? "Order before" : "Before"} isNew={false}>
        <Answer field={field} value={before} />
        <PointsOnlyIn shape={before} other={after} title="Points removed" />
      </Side>
      <Side title={isReorder ? "Order after" : "After"} isNew>
        <Answer field={field} value={after} />
        <PointsOnlyIn shape={after} other={before} title="Points added" />
      </Side>
    </dl>
  );
}

function Side({ title, isNew, children }: { title: string; isNew: boolean; children: ReactNode }) {
  return (
    <div
      className={clsx(
        "rounded-md border px-3 py-2",
        isNew ? "border-success/20 bg-success-soft" : "bg-canvas",
      )}
    >
      <dt className={clsx("text-xs", isNew ? "text-success" : "text-muted")}>{title}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** Two shapes can read and look alike, though a corner has moved. */
function PointsOnlyIn({ shape, other, title }: { shape?: Json; other?: Json; title: string }) {
  if (!isJsonObject(shape) || !isJsonObject(other)) return null;
  const pointsOf = (geometry: Json) => new Set(strokesIn(geometry).flat().map(describePosition));
  const [own, others] = [pointsOf(shape), pointsOf(other)];
  const points = [...own].filter((point) => !others.has(point));
  if (own.size < 2 || points.length === 0) return null;
  const more = points.length - pointsListed;
  return (
    <p dir="ltr" className="mt-1 text-muted text-xs">
      {title}: {points.slice(0, pointsListed).join("; ")}
      {more > 0 && `; and ${more} more`}
    </p>
  );
}
