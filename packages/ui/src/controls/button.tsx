import { clsx } from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const variants = {
  primary: "border-transparent bg-accent text-on-accent shadow-xs hover:opacity-90",
  secondary: "border-line-strong bg-surface shadow-xs hover:bg-hover",
  ghost: "border-transparent text-muted hover:bg-hover hover:text-ink",
  danger: "border-transparent bg-danger text-surface shadow-xs hover:opacity-90",
};

const sizes = { small: "h-7 px-2.5 text-xs", medium: "h-8 px-3", large: "h-10 px-4 text-base" };

export type ButtonLook = { variant?: keyof typeof variants; size?: keyof typeof sizes };

/** Also dresses a link as a button. */
export function buttonClass({ variant = "secondary", size = "medium" }: ButtonLook = {}): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md border",
    "font-medium transition-colors disabled:opacity-50 pointer-coarse:min-h-10",
    variants[variant],
    sizes[size],
  );
}

type Props = ComponentProps<"button"> & ButtonLook & { icon?: LucideIcon; busy?: boolean };

export function Button(props: Props): ReactNode {
  const { variant, size, icon: Icon, busy, className, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      // Not `disabled`, which would throw the keyboard's focus off the button.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={clsx(buttonClass({ variant, size }), className)}
      {...rest}
    >
      {busy ? (
        <LoaderCircle className="size-3.5 animate-spin" />
      ) : (
        Icon && <Icon className="size-3.5" />
      )}
      {children}
    </button>
  );
}
