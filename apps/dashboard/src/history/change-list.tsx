import { type Change, type Field, isJsonObject } from "@fieldcase/core";
import {
  AnswerContext,
  AnswerLabel,
  Button,
  labelTrail,
  layoutDirection,
  type Margin,
  questionPointer,
  type Sides,
  ValueChange,
} from "@fieldcase/ui";
import { type ReactNode, use, useState } from "react";

const shownAtOnce = 50;

type Props = {
  changes: Change[];
  fields?: Field[];
  /** What was compared. With it, rows go by their names, and `beside` is called. */
  sides?: Sides;
  beside?: Margin["beside"];
};

/** Answers before and after, under their labels. */
export function ChangeList({ changes, ...rest }: Props): ReactNode {
  const [shown, setShown] = useState(shownAtOnce);
  const hidden = changes.length - shown;
  return (
    <>
      <ul dir={layoutDirection(use(AnswerContext).language)} className="grid grid-cols-1 gap-4">
        {changes.slice(0, shown).map((change) => (
          // A removed row and an added one can have the same path.
          <ChangeItem
            key={`${change.path} ${change.after === undefined}`}
            change={change}
            {...rest}
          />
        ))}
      </ul>
      {hidden > 0 && (
        <Button className="justify-self-center" onClick={() => setShown(shown + shownAtOnce)}>
          Show more changes ({hidden.toLocaleString("en")} left)
        </Button>
      )}
    </>
  );
}

function ChangeItem({
  change,
  fields,
  sides,
  beside,
}: Omit<Props, "changes"> & { change: Change }) {
  const { language } = use(AnswerContext);
  const { path, before, after } = change;
  const isOneSided = before === undefined || after === undefined;
  const isRow = isOneSided && /\/\d+$/.test(path) && isJsonObject(before ?? after);
  const isRemovedRow = isRow && after === undefined;
  const { labels, field } = labelTrail(
    fields,
    path,
    language,
    isRemovedRow ? sides?.before : sides?.after,
  );
  const question = beside && sides && !isRemovedRow && questionPointer(fields, path, sides.after);
  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-start">
      <div className="grid grid-cols-1 gap-1.5">
        <p>
          <AnswerLabel labels={labels} />
        </p>
        <ValueChange field={field} change={change} isRow={isRow} />
      </div>
      {question && beside(question, labelTrail(fields, question, language).labels.at(-1) ?? "")}
    </li>
  );
}
