import { clsx } from "clsx";
import { type ReactNode, useId } from "react";

type SideRadio = { name: string; checked: boolean; onChoose: () => void };

type Props = {
  title: string;
  /** Makes the card one of a group to choose from. */
  radio?: SideRadio;
  /** For a value that is only there to compare with. */
  quiet?: boolean;
  /** Its content has controls, so only the title chooses it. */
  editable?: boolean;
  className?: string;
  children?: ReactNode;
};

export function SideCard({ title, radio, quiet, editable, className, children }: Props): ReactNode {
  const id = useId();
  return (
    <div
      className={clsx(
        "relative min-w-0 rounded-md border px-3 py-2",
        quiet ? "border-dashed text-muted" : "border-line-strong",
        radio?.checked && "border-accent! ring-1 ring-accent",
        className,
      )}
    >
      {radio ? (
        <label
          className={clsx(
            "flex cursor-pointer items-center gap-1.5 font-medium text-xs leading-6",
            // The label's box is stretched over the whole card.
            !(editable && radio.checked) && "after:absolute after:inset-0",
          )}
        >
          <input
            type="radio"
            name={radio.name}
            checked={radio.checked}
            onChange={radio.onChoose}
            aria-describedby={editable ? undefined : id}
            className="z-10"
          />
          {title}
        </label>
      ) : (
        <p className="text-muted text-xs leading-6">{title}</p>
      )}
      {/* A photo's link stays above the stretched label. */}
      <div id={id} className="[&_a]:relative">
        {children}
      </div>
    </div>
  );
}
