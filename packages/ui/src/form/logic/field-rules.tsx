import { type Field, type Pointer, valueAt } from "@fieldcase/core";
import { type ReactNode, useId, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import { irrelevantWording } from "../../answers/irrelevant-mark.tsx";
import { Button } from "../../controls/button.tsx";
import { focusFirst, inForm } from "../focus-answer.ts";
import { FormContext, useForm } from "../form-context.ts";
import { holdsAnswer, isAutomatic } from "./asked.ts";
import { useLogic } from "./use-logic.ts";

type Props = { field: Field; path: Pointer; children: (field: Field) => ReactNode };

/** Shows a field as its rules have it now: required or not, read-only, or no longer asked. */
export function FieldRules({ field, path, children }: Props): ReactNode {
  const form = useForm();
  const frame = useRef<HTMLDivElement>(null);
  const markId = useId();
  // Within an irrelevant group, the group's mark speaks for all.
  const marked = useLogic(
    !form.irrelevant,
    (state, data) => !state.isRelevant(path) && holdsAnswer(field, valueAt(data, path)),
  );
  const required = useLogic(field.required || field.requiredIf, (state) => state.isRequired(path));
  const ruled = useMemo(
    () => (required === undefined ? field : { ...field, required }),
    [field, required],
  );
  const fixed = field.readOnly || isAutomatic(field);
  const settings = useMemo(() => {
    if (marked) return { ...form, readOnly: true, irrelevant: true };
    return fixed ? { ...form, readOnly: true } : form;
  }, [form, marked, fixed]);

  function remove(): void {
    const questions = inForm("[data-answer]");
    const at = questions.findIndex((question) => frame.current?.contains(question));
    flushSync(() => form.store.set(path, undefined));
    const nearest = [...questions.slice(at), ...questions.slice(0, at).reverse()];
    focusFirst(nearest.find((one) => one.isConnected && one.querySelector("input, textarea")));
  }

  return (
    <div ref={frame} className={marked ? "border-warning border-s-2 ps-3" : undefined}>
      <FormContext value={settings}>{children(ruled)}</FormContext>
      {marked && (
        <div data-irrelevant={path} className="mt-1.5 flex flex-wrap items-center gap-x-3 gap-y-1">
          <bdi id={markId} className="text-warning">
            {irrelevantWording}
          </bdi>
          {!form.readOnly && (
            <Button aria-describedby={markId} onClick={remove}>
              {"fields" in field ? "Remove these answers" : "Remove this answer"}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
