import type { Field, Json, NumberField, Pointer } from "@fieldcase/core";
import { type ReactNode, useId, useMemo } from "react";
import { isAnswered } from "../../answers/answered.ts";
import { useForm } from "../form-context.ts";
import { BooleanInput } from "../inputs/boolean-input.tsx";
import { ChoiceInput } from "../inputs/choice-input.tsx";
import { GeometryInput } from "../inputs/geometry-input.tsx";
import { GeopointInput } from "../inputs/geopoint-input.tsx";
import type { InputProps } from "../inputs/input-props.ts";
import { MomentInput } from "../inputs/moment-input.tsx";
import { NumberInput } from "../inputs/number-input.tsx";
import { PhotoInput } from "../inputs/photo-input.tsx";
import { ScanButton } from "../inputs/scan-button.tsx";
import { Slider } from "../inputs/slider.tsx";
import { TextInput, TranslatedInput } from "../inputs/text-input.tsx";
import { useLogic } from "../logic/use-logic.ts";
import { useAnswer } from "../store/use-answer.ts";
import { answerCheck, faultWording } from "../values/faults.ts";
import { describe, Frame, labelIdOf } from "./frame.tsx";
import { useGivenFaults } from "./remarks.tsx";
import { useTyping } from "./use-typing.ts";

export type FieldProps<Of extends Field = Field> = {
  field: Of;
  path: Pointer;
  hideLabel?: boolean;
};

type Props = FieldProps & {
  /** Stands in for writing to `path`. */
  write?: (value: Json | undefined) => void;
  /** Stands in for the wording of what the question finds wrong. */
  misfit?: string;
};

/** One answer: all that a keystroke renders. */
export function Question({ field, path, hideLabel, write, misfit }: Props): ReactNode {
  const { store, language, languages } = useForm();
  const id = useId();
  const value = useAnswer(path);
  const given = useGivenFaults(path);
  const check = useMemo(() => answerCheck(field, languages), [field, languages]);
  // A new fault waits until the question is left. One that shows goes as soon as it is mended.
  const { typing, setTyping, onBlur } = useTyping();
  const found = check(value).map(({ message }) => misfit ?? message);
  // A missing answer is not held against anybody before they submit.
  const isRuled = isAnswered(value) && (field.constraint || "choiceFilter" in field);
  const broken = useLogic(isRuled && found.length === 0, (state) => state.faultAt(path, language));
  if (broken) found.push(broken);
  const messages = typing
    ? given.filter((message) => !found.includes(message))
    : [...found, ...given];
  const faults = messages.map((message) => faultWording(field, value, message));

  function onChange(next: Json | undefined): void {
    setTyping(typing || found.length === 0);
    if (write) write(next);
    else store.set(path, next);
  }

  return (
    <Frame {...{ field, path, id, faults, hideLabel, onBlur }}>
      <Input
        {...{ field, path, value, onChange, id }}
        labelId={labelIdOf(id)}
        described={describe(id, field, faults)}
      />
    </Frame>
  );
}

function Input(props: InputProps): ReactNode {
  const { field } = props;
  switch (field.type) {
    case "text":
      return field.translated ? (
        <TranslatedInput {...props} field={field} />
      ) : (
        <>
          <TextInput {...props} field={field} />
          {field.appearance?.includes("barcode") && <ScanButton onCode={props.onChange} />}
        </>
      );
    case "integer":
    case "decimal":
      return (
        <>
          {hasSlider(field) && <Slider {...props} field={field} />}
          <NumberInput {...props} field={field} />
        </>
      );
    case "boolean":
      return <BooleanInput {...props} />;
    case "date":
    case "time":
    case "datetime":
      return <MomentInput {...props} type={field.type} />;
    case "choice":
    case "choices":
      return <ChoiceInput {...props} field={field} />;
    case "geopoint":
      return <GeopointInput {...props} />;
    case "geometry":
      return <GeometryInput {...props} />;
    case "image":
      return <PhotoInput {...props} />;
    case "note":
    case "group":
    case "repeat":
      return null;
  }
}

function hasSlider({ appearance, min, max }: NumberField): boolean {
  return !!appearance?.includes("slider") && min !== undefined && max !== undefined;
}
