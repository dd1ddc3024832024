import { clsx } from "clsx";
import {
  type ChangeEvent,
  type InputHTMLAttributes,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { useForm } from "../form-context.ts";
import { boxText, editText, movedCaret } from "../values/text.ts";

// Phones zoom in on a focused control whose text is under 16 px.
export const boxClass =
  "min-h-9 min-w-0 rounded-md border border-line-strong bg-surface px-2.5 shadow-xs " +
  "placeholder:text-muted focus-visible:-outline-offset-1 aria-invalid:border-danger " +
  "[&[readonly]]:bg-canvas pointer-coarse:min-h-11 pointer-coarse:text-[16px]";

type Box = HTMLInputElement & HTMLTextAreaElement;

export type BoxAttributes = Omit<InputHTMLAttributes<HTMLElement>, "value" | "onChange">;
type Props = BoxAttributes & { text: string; multiline?: boolean; onText: (text: string) => void };

/** Not controlled by React, which would throw the caret to the end when a merge changes the text. */
export function TextBox({ text, multiline, onText, className, ...rest }: Props): ReactNode {
  const { readOnly } = useForm();
  const ref = useRef<Box>(null);
  // An <input> drops line ends, which any text from a device may have.
  const [hadLines, setHadLines] = useState(false);
  if (!hadLines && /[\r\n]/.test(text)) setHadLines(true);

  useLayoutEffect(() => {
    const box = ref.current;
    const shown = boxText(text);
    if (!box || box.value === shown) return;
    const { value: before, selectionStart, selectionEnd, scrollTop } = box;
    box.value = shown;
    if (box !== document.activeElement) return;
    const moved = (caret: number | null): number => movedCaret(before, shown, caret ?? 0);
    box.setSelectionRange(moved(selectionStart), moved(selectionEnd));
    box.scrollTop = scrollTop;
  });

  const onChange = (event: ChangeEvent<Box>): void => onText(editText(text, event.target.value));
  const shared = { ref, readOnly, onChange, autoComplete: "off", ...rest };
  if (!multiline && !hadLines) {
    return <input className={clsx(boxClass, "w-full", className)} {...shared} />;
  }
  const growing = "field-sizing-content block max-h-[60dvh] min-h-18! w-full py-2";
  return <textarea rows={4} className={clsx(boxClass, growing, className)} {...shared} />;
}
