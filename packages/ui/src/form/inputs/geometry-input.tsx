import { isJsonObject } from "@fieldcase/core";
import { Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { GeometryAnswer } from "../../answers/geometry-answer.tsx";
import { Button } from "../../controls/button.tsx";
import { focusFirst } from "../focus-answer.ts";
import { useForm } from "../form-context.ts";
import { useRowKeys } from "../rows/use-row-keys.ts";
import {
  hasRoom,
  type Position,
  readShape,
  type Shape,
  type ShapeType,
  writeShape,
} from "../values/shape.ts";
import { IconButton } from "./icon-button.tsx";
import { describedBox, type InputProps } from "./input-props.ts";
import { NumberBox } from "./number-input.tsx";
import { OptionTile } from "./option-tile.tsx";
import { PositionButton } from "./position-button.tsx";
import { Removable } from "./removable.tsx";

const types: { type: ShapeType; label: string }[] = [
  { type: "Point", label: "Point" },
  { type: "LineString", label: "Line" },
  { type: "Polygon", label: "Area" },
];

const onlyTypes = { line: "LineString", polygon: "Polygon" } as const;

// People say the latitude first, and GeoJSON the longitude.
const axes = [
  { axis: 1, label: "Latitude", most: 90 },
  { axis: 0, label: "Longitude", most: 180 },
];

export function GeometryInput({ field, value, onChange, id, described }: InputProps): ReactNode {
  const { readOnly } = useForm();
  const root = useRef<HTMLDivElement>(null);
  const only = "shape" in field && field.shape && onlyTypes[field.shape];
  const [firstType, setFirstType] = useState<ShapeType>(only || "Point");
  const shape = isJsonObject(value) ? readShape(value) : { type: firstType, points: [] };
  const points = shape?.points ?? [];
  const keys = useRowKeys(points);

  function write(change: Partial<Shape>): void {
    if (!shape) return;
    setFirstType(change.type ?? shape.type);
    onChange(writeShape({ ...shape, ...change }, value));
  }

  /** Adding or removing a point may take away the button that did it. */
  function writeAndFocus(next: Position[], at: number): void {
    flushSync(() => write({ points: next }));
    focusFirst(root.current?.querySelectorAll("li")[Math.min(at, next.length - 1)] ?? root.current);
  }

  return (
    <div ref={root} className="grid max-w-xl grid-cols-1 gap-2">
      {shape ? (
        <div hidden={shape.type === only} className="flex flex-wrap gap-1.5">
          {types.map(({ type, label }) => (
            <OptionTile
              key={type}
              type="radio"
              name={id}
              checked={type === shape.type}
              disabled={readOnly || (type === "Point" && points.length > 1)}
              onChange={() => write({ type })}
            >
              {label}
            </OptionTile>
          ))}
        </div>
      ) : (
        <div className="grid gap-1 rounded-md border bg-canvas px-3 py-2">
          {isJsonObject(value) && <GeometryAnswer geometry={value} />}
          <bdi className="text-muted">This shape cannot be edited here, and is kept as it is.</bdi>
        </div>
      )}
      <ol className="grid gap-1.5 empty:hidden">
        {points.map((point, at) => (
          <li key={keys[at]} className="flex items-end gap-1.5">
            <span className="w-5 shrink-0 pb-2.5 text-muted text-xs tabular-nums">{at + 1}</span>
            {axes.map(({ axis, label, most }) => (
              <div key={axis} className="min-w-0 flex-1">
                {at === 0 && (
                  <div aria-hidden className="text-muted text-xs">
                    {label}
                  </div>
                )}
                <NumberBox
                  aria-label={`${label} of point ${at + 1}`}
                  value={point[axis]}
                  onValue={(angle) =>
                    write({ points: points.with(at, point.toSpliced(axis, 1, angle ?? null)) })
                  }
                  {...describedBox(
                    described,
                    typeof point[axis] === "number" && Math.abs(point[axis]) <= most,
                  )}
                />
              </div>
            ))}
            {!readOnly && (
              <IconButton
                icon={X}
                label={`Remove point ${at + 1}`}
                onClick={() => writeAndFocus(points.toSpliced(at, 1), at)}
              />
            )}
          </li>
        ))}
      </ol>
      {!readOnly && (
        <Removable what="shape" value={value} onChange={onChange}>
          {shape && hasRoom(shape) && (
            <>
              <Button
                icon={Plus}
                onClick={() => writeAndFocus([...points, [null, null]], points.length)}
              >
                Add point
              </Button>
              <PositionButton
                onPosition={({ longitude, latitude }) =>
                  write({ points: [...points, [longitude, latitude]] })
                }
              >
                Add my position
              </PositionButton>
            </>
          )}
        </Removable>
      )}
    </div>
  );
}
