import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

// Phones zoom in on a focused control whose text is under 16 px.
const control =
  "rounded-md border border-line-strong bg-surface px-2.5 shadow-xs placeholder:text-muted " +
  "focus-visible:-outline-offset-1 pointer-coarse:min-h-10 pointer-coarse:text-[16px]";

export function Input({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return <input className={clsx(control, "h-8 w-full", className)} {...rest} />;
}

export function Select({ className, ...rest }: ComponentProps<"select">): ReactNode {
  return (
    <span className={clsx("relative inline-flex max-w-full items-center", className)}>
      <select className={clsx(control, "h-8 w-full appearance-none truncate pe-7")} {...rest} />
      <ChevronDown className="pointer-events-none absolute end-2 size-3.5 text-muted" />
    </span>
  );
}

type Labelled = { label: string; hint?: string };
type ControlIds = { id: string; "aria-describedby"?: string };

function LabelledControl(props: Labelled & { children: (ids: ControlIds) => ReactNode }) {
  const id = useId();
  const hintId = props.hint && `${id}-hint`;
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        {props.label}
      </label>
      {props.children({ id, "aria-describedby": hintId })}
      {props.hint && (
        <p id={hintId} className="text-muted text-xs">
          {props.hint}
        </p>
      )}
    </div>
  );
}

export function TextInput({ label, hint, ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <LabelledControl label={label} hint={hint}>
      {(ids) => <Input className="h-9" {...ids} {...rest} />}
    </LabelledControl>
  );
}

export function SelectInput(props: Labelled & ComponentProps<"select">): ReactNode {
  const { label, hint, ...rest } = props;
  return (
    <LabelledControl label={label} hint={hint}>
      {(ids) => <Select className="*:first:h-9" {...ids} {...rest} />}
    </LabelledControl>
  );
}

export function TextArea(props: Labelled & ComponentProps<"textarea">): ReactNode {
  const { label, hint, ...rest } = props;
  return (
    <LabelledControl label={label} hint={hint}>
      {(ids) => (
        <textarea dir="auto" rows={3} className={clsx(control, "w-full py-2")} {...ids} {...rest} />
      )}
    </LabelledControl>
  );
}

export function Checkbox({ label, hint, ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <label className="flex cursor-pointer gap-2.5">
      <input type="checkbox" className="mt-0.5 size-4 shrink-0" {...rest} />
      <span>
        <span className="block font-medium">{label}</span>
        {hint && <span className="block text-muted">{hint}</span>}
      </span>
    </label>
  );
}
