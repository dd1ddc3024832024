import { clsx } from "clsx";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Table } from "../display/table.tsx";
import { axisMarks } from "./axis.ts";
import { type Bar, Bars, type Series, seriesColours } from "./bars.tsx";

type Props<Key extends string> = {
  /** What is counted: "Requests per day". */
  label: string;
  /** What a bar stands for: "Day". */
  barHeader: string;
  /** Stacked from the bottom up. */
  series: Series<Key>[];
  /** Their labels must differ. */
  bars: Bar<Key>[];
  /** What the legend gives at rest. Counts of the same things on each day have no total. */
  summary?: "total" | "latest";
  /** Shown in the plot when every value is zero. */
  empty: string;
};

const compact = new Intl.NumberFormat("en", { notation: "compact" });
const exact = new Intl.NumberFormat("en");
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * Stacked counts. The legend gives the totals, or the values of the bar that the pointer or the
 * arrow keys are on. The same figures stand in a table, so nothing depends on colour or sight.
 */
export function BarChart<Key extends string>(props: Props<Key>): ReactNode {
  const { label, barHeader, series, bars, summary, empty } = props;
  const [current, setCurrent] = useState<number>();
  const atRest = summary === "latest" ? bars.at(-1) : undefined;
  const shown = current === undefined ? atRest : bars[current];
  const last = bars.length - 1;
  const highest = Math.max(0, ...bars.map(({ values }) => sum(series.map((s) => values[s.key]))));
  const marks = axisMarks(highest);
  const figures = series.map((one) => ({
    ...one,
    value: exact.format(sum((shown ? [shown] : bars).map(({ values }) => values[one.key]))),
  }));
  const subject = shown?.label ?? "Total";

  function move(event: KeyboardEvent) {
    const at = current ?? last;
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    setCurrent(Math.min(Math.max(to, 0), last));
  }

  return (
    <figure className="grid grid-cols-1 gap-4 rounded-lg border p-4">
      <figcaption className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <span className="me-auto font-medium max-sm:w-full">{label}</span>
        <span className="text-muted">{subject}</span>
        {figures.map((figure) => (
          <span key={figure.key} className="flex items-center gap-1.5">
            <span
              className={clsx("size-2.5 rounded-xs bg-current", seriesColours[figure.colour])}
            />
            {figure.label} <span className="font-medium tabular-nums">{figure.value}</span>
          </span>
        ))}
      </figcaption>
      <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-2 text-muted text-xs">
        <div aria-hidden className="-my-2 flex flex-col-reverse justify-between text-end">
          {marks.map((mark) => (
            <span key={mark}>{compact.format(mark)}</span>
          ))}
        </div>
        <div
          role="slider"
          tabIndex={0}
          aria-label={label}
          aria-valuemin={0}
          aria-valuemax={last}
          aria-valuenow={current ?? last}
          aria-valuetext={`${subject}: ${figures.map((f) => `${f.label} ${f.value}`).join(", ")}`}
          className="relative h-36 rounded-xs outline-offset-4"
          onKeyDown={move}
          onFocus={() => setCurrent(current ?? last)}
          onBlur={() => setCurrent(undefined)}
          // A finger leaves as it lifts, which is just when the figures come into view.
          onPointerLeave={({ pointerType }) => pointerType === "touch" || setCurrent(undefined)}
        >
          <Bars series={series} bars={bars} marks={marks} current={current} onPoint={setCurrent} />
          {highest === 0 && (
            <p className="absolute inset-0 grid place-items-center text-sm">{empty}</p>
          )}
        </div>
        <div aria-hidden className="col-start-2 flex justify-between">
          <span>{bars[0]?.label}</span>
          {last > 0 && <span>{bars[last]?.label}</span>}
        </div>
      </div>
      <details>
        <summary className="w-fit rounded-xs text-muted text-xs">Show as a table</summary>
        <div className="mt-2 tabular-nums">
          <Table
            label={label}
            rows={bars}
            rowKey={(bar) => bar.label}
            columns={[
              { header: barHeader, cell: (bar) => bar.label },
              ...series.map(({ key, label: header }) => ({
                header,
                cell: (bar: Bar<Key>) => exact.format(bar.values[key]),
              })),
            ]}
          />
        </div>
      </details>
    </figure>
  );
}
