import type { Pointer } from "@fieldcase/core";
import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { memo, type ReactNode, useId } from "react";
import { useForm } from "../form-context.ts";
import { IconButton } from "../inputs/icon-button.tsx";
import { Lazy } from "../layout/lazy.tsx";

type Props = {
  path: Pointer;
  at: number;
  isLast: boolean;
  questions: number;
  eager: boolean;
  renderRow: (path: Pointer) => ReactNode;
  onMove: (from: number, to: number) => void;
  onRemove: (at: number) => void;
};

export const RowCard = memo(function RowCard(props: Props): ReactNode {
  const { path, at, isLast, questions, eager, renderRow, onMove, onRemove } = props;
  const { readOnly } = useForm();
  const id = useId();
  const number = at + 1;
  return (
    <fieldset aria-labelledby={id} className="min-w-0 rounded-lg border">
      <div className="flex min-h-9 items-center rounded-t-lg border-b bg-canvas ps-3 pe-1">
        <span id={id} className="me-auto font-medium text-muted text-xs">
          Row {number}
        </span>
        {!readOnly && (
          <>
            <IconButton
              icon={ArrowUp}
              label={`Move row ${number} up`}
              unavailable={at === 0}
              onClick={() => onMove(at, at - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move row ${number} down`}
              unavailable={isLast}
              onClick={() => onMove(at, at + 1)}
            />
            <IconButton icon={Trash2} label={`Remove row ${number}`} onClick={() => onRemove(at)} />
          </>
        )}
      </div>
      <div data-answer={path} className="p-3">
        <Lazy path={path} questions={questions} eager={eager}>
          {renderRow(path)}
        </Lazy>
      </div>
    </fieldset>
  );
});
