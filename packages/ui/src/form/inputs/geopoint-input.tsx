import { answerFits, childPointer, isJsonObject } from "@fieldcase/core";
import type { ReactNode } from "react";
import { useForm } from "../form-context.ts";
import { withMember } from "../store/write-at.ts";
import { describedBox, type InputProps } from "./input-props.ts";
import { NumberBox } from "./number-input.tsx";
import { PositionButton } from "./position-button.tsx";
import { Removable } from "./removable.tsx";

const members = [
  { key: "lat", label: "Latitude" },
  { key: "lon", label: "Longitude" },
  { key: "altitude", label: "Altitude (m)" },
  { key: "accuracy", label: "Accuracy (m)" },
];

export function GeopointInput({
  field,
  path,
  value,
  onChange,
  id,
  described,
}: InputProps): ReactNode {
  const { readOnly } = useForm();
  const point = isJsonObject(value) ? value : {};
  const fits = (key: string): boolean => answerFits(field, { lat: 0, lon: 0, [key]: point[key] });

  function write(key: string, member: number | string | undefined): void {
    const written = withMember(point, key, member);
    onChange(Object.values(written).some((kept) => kept !== null) ? written : undefined);
  }

  function take({ latitude, longitude, altitude, accuracy }: GeolocationCoordinates): void {
    onChange({ lat: latitude, lon: longitude, ...(altitude !== null && { altitude }), accuracy });
  }

  return (
    <div className="@container grid max-w-xl gap-2">
      <div className="grid @md:grid-cols-4 grid-cols-2 gap-1.5">
        {members.map(({ key, label }) => (
          <div key={key} data-answer={childPointer(path, key)}>
            <label htmlFor={`${id}-${key}`} className="text-muted text-xs">
              <bdi>{label}</bdi>
            </label>
            <NumberBox
              id={`${id}-${key}`}
              value={point[key]}
              onValue={(member) => write(key, member)}
              {...describedBox(described, fits(key))}
            />
          </div>
        ))}
      </div>
      {!readOnly && (
        <Removable what="position" value={value} onChange={onChange}>
          <PositionButton onPosition={take}>Use my position</PositionButton>
        </Removable>
      )}
    </div>
  );
}
