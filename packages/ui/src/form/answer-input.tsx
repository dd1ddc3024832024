import type { Field, Json, JsonObject } from "@fieldcase/core";
import { type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useState } from "react";
import { type AddImage, FormContext } from "./form-context.ts";
import { FreeValue } from "./free/free-editor.tsx";
import { layoutDirection } from "./language.ts";
import { FieldView } from "./layout/field-list.tsx";
import { FormStore } from "./store/form-store.ts";

type Props = {
  /** Without one, the value is edited as what it is. */
  field: Field | undefined;
  value: Json | undefined;
  /** Also given what is half typed. `answerFits` says whether a save would take it. */
  onChange: (value: Json | undefined) => void;
  language?: string;
  languages?: string[];
  /** Without it a photo can only be kept or removed. */
  addImage?: AddImage;
};

function holding(answer: Json | undefined): JsonObject {
  return answer === undefined ? {} : { answer };
}

/** One answer of any type, groups and repeats included. Its label is for screen readers alone. */
export function AnswerInput(props: Props): ReactNode {
  const { field, value, onChange, language, languages, addImage } = props;
  const [store] = useState(() => new FormStore(holding(value)));
  const report = useEffectEvent(() => store.data.answer !== value && onChange(store.data.answer));
  useLayoutEffect(() => store.subscribe(() => report()), [store]);
  useLayoutEffect(() => {
    if (store.data.answer !== value) store.replace(holding(value));
  }, [store, value]);
  const settings = useMemo(
    () => ({ store, language, languages, addImage }),
    [store, language, languages, addImage],
  );
  return (
    <FormContext value={settings}>
      <div dir={layoutDirection(language)}>
        {field ? (
          <FieldView field={field} path="/answer" hideLabel />
        ) : (
          <FreeValue path="/answer" label="Answer" hideLabel />
        )}
      </div>
    </FormContext>
  );
}
