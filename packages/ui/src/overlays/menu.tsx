import { clsx } from "clsx";
import { Ellipsis } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { Button } from "../controls/button.tsx";

export type MenuItem = { label: string; danger?: boolean; run: () => void };

/** A row's rarer actions, behind one button. */
export function Menu({ label, items }: { label: string; items: MenuItem[] }): ReactNode {
  const chosen = useRef<MenuItem>(undefined);

  // Only once the focus is back on the button, so that a dialog can return it there.
  function runChosen() {
    const item = chosen.current;
    chosen.current = undefined;
    if (item) queueMicrotask(item.run);
  }

  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <Button size="small" icon={Ellipsis} aria-label={label} />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className="z-30 min-w-48 rounded-lg border bg-surface p-1 shadow-lg"
          onCloseAutoFocus={runChosen}
        >
          {items.map((item) => (
            <Radix.Item
              key={item.label}
              className={clsx(
                "flex h-8 pointer-coarse:h-10 cursor-default items-center rounded-md px-2.5 outline-none data-highlighted:bg-hover",
                item.danger && "text-danger",
              )}
              onSelect={() => {
                chosen.current = item;
              }}
            >
              {item.label}
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
