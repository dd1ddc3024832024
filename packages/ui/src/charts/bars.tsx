import type { ReactNode } from "react";

export const seriesColours = {
  accent: "text-accent",
  info: "text-info",
  warning: "text-warning",
  danger: "text-danger",
  neutral: "text-muted",
};

export type Series<Key extends string> = {
  key: Key;
  label: string;
  colour: keyof typeof seriesColours;
};

export type Bar<Key extends string> = { label: string; values: Record<Key, number> };

type Props<Key extends string> = {
  series: Series<Key>[];
  bars: Bar<Key>[];
  marks: number[];
  current: number | undefined;
  onPoint: (index: number) => void;
};

/** In percent of the plot: one failure among thousands must still show. */
const leastHeight = 1.5;

/** Drawn in percentages, so that it fits any width without stretching its lines. */
export function Bars<Key extends string>(props: Props<Key>): ReactNode {
  const { series, bars, marks, current, onPoint } = props;
  const top = marks.at(-1) ?? 1;
  const slot = 100 / bars.length;

  function stack({ values }: Bar<Key>) {
    let reached = 0;
    return series
      .filter(({ key }) => values[key] > 0)
      .map(({ key, colour }) => {
        const height = Math.max((values[key] / top) * 100, leastHeight);
        reached += height;
        return { key, colour, height, y: 100 - reached };
      });
  }

  return (
    <svg aria-hidden className="size-full overflow-visible" shapeRendering="crispEdges">
      {marks.map((mark) => {
        const y = `${100 - (mark / top) * 100}%`;
        return <line key={mark} x2="100%" y1={y} y2={y} className="stroke-line" />;
      })}
      {bars.map((bar, index) => (
        <g key={bar.label} onPointerEnter={() => onPoint(index)}>
          <rect
            x={`${index * slot}%`}
            width={`${slot}%`}
            height="100%"
            className={index === current ? "fill-ink/8" : "fill-transparent"}
          />
          {stack(bar).map(({ key, colour, y, height }) => (
            <rect
              key={key}
              x={`${(index + 0.15) * slot}%`}
              width={`${slot * 0.7}%`}
              y={`${y}%`}
              height={`${height}%`}
              fill="currentColor"
              className={seriesColours[colour]}
            />
          ))}
        </g>
      ))}
    </svg>
  );
}
