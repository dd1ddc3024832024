import { childPointer, type Json, type Pointer, valueAt } from "@fieldcase/core";
import { Plus } from "lucide-react";
import { type ReactNode, useCallback, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../controls/button.tsx";
import { focusFirst } from "../focus-answer.ts";
import { useForm } from "../form-context.ts";
import { Undo } from "../inputs/undo.tsx";
import { renderedAtOnce } from "../layout/lazy.tsx";
import { useAnswer } from "../store/use-answer.ts";
import { RowCard } from "./row-card.tsx";
import { useRowKeys } from "./use-row-keys.ts";

type Props = {
  path: Pointer;
  labelId: string;
  maxRows?: number;
  /** How many rows the form asks for. */
  rowCount?: number;
  questionsPerRow: number;
  /** What the answer becomes when its last row goes. */
  whenEmpty?: Json;
  newRow: (rows: Json[]) => Json;
  /** Must keep its identity, or every row renders on every keystroke. */
  renderRow: (path: Pointer) => ReactNode;
};

function asRows(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

export function RowList(props: Props): ReactNode {
  const {
    path,
    labelId,
    maxRows = Infinity,
    rowCount,
    questionsPerRow,
    whenEmpty,
    newRow,
    renderRow,
  } = props;
  const { store, readOnly } = useForm();
  const rows = asRows(useAnswer(path));
  const keys = useRowKeys(rows);
  const list = useRef<HTMLDivElement>(null);
  const [removed, setRemoved] = useState<{ at: number; row: Json }[]>([]);
  const full = rows.length >= maxRows;

  const onMove = useCallback(
    (from: number, to: number) => {
      const now = asRows(valueAt(store.data, path));
      store.set(path, now.toSpliced(from, 1).toSpliced(to, 0, now[from] ?? null));
    },
    [store, path],
  );

  const onRemove = useCallback(
    (at: number) => {
      const now = asRows(valueAt(store.data, path));
      setRemoved((earlier) => [...earlier, { at, row: now[at] ?? null }]);
      store.set(path, now.length > 1 ? now.toSpliced(at, 1) : whenEmpty);
    },
    [store, path, whenEmpty],
  );

  function insert(at: number, row: Json, stillRemoved = removed): void {
    flushSync(() => {
      setRemoved(stillRemoved);
      store.set(path, rows.toSpliced(at, 0, row));
    });
    focusFirst(list.current?.querySelectorAll(":scope > fieldset > [data-answer]")[at]);
  }

  const cards = keys.map((key, at) => (
    <RowCard
      key={key}
      path={childPointer(path, at)}
      at={at}
      isLast={at === rows.length - 1}
      questions={questionsPerRow}
      eager={at * questionsPerRow < renderedAtOnce}
      {...{ renderRow, onMove, onRemove }}
    />
  ));
  const last = removed.at(-1);
  if (last && !full && !readOnly) {
    const at = Math.min(last.at, rows.length);
    const undo = () => insert(at, last.row, removed.slice(0, -1));
    cards.splice(
      at,
      0,
      <Undo key={`undo ${removed.length}`} what={`Row ${last.at + 1}`} onUndo={undo} />,
    );
  }

  return (
    <div ref={list} className="grid grid-cols-1 gap-3">
      {cards}
      {readOnly && rows.length === 0 && <p className="text-muted italic">No rows</p>}
      {!readOnly && (
        <div className="flex flex-wrap items-center gap-3">
          <Button
            icon={Plus}
            disabled={full || rows.length >= (rowCount ?? Infinity)}
            aria-describedby={labelId}
            onClick={() => insert(rows.length, newRow(rows))}
          >
            Add row
          </Button>
          {rowCount !== undefined && (
            <bdi
              className={rows.length === rowCount ? "text-muted text-xs" : "text-warning text-xs"}
            >
              The other answers call for {rowCount} {rowCount === 1 ? "row" : "rows"}.
            </bdi>
          )}
          {rowCount === undefined && maxRows < Infinity && (
            <bdi className="text-muted text-xs">
              {rows.length} of at most {maxRows}
            </bdi>
          )}
        </div>
      )}
    </div>
  );
}
