import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "../controls/button.tsx";

type Props = { title: string; trigger: ReactNode; children: ReactNode };

/** A panel from the screen's edge. Following a link in it closes it. */
export function Drawer({ title, trigger, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <Radix.Root open={isOpen} onOpenChange={setOpen}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-scrim motion-safe:animate-appear" />
        <Radix.Content
          aria-describedby={undefined}
          className="fixed inset-y-0 start-0 z-40 flex w-72 max-w-[85vw] flex-col gap-2 overflow-y-auto border-e bg-canvas p-3 shadow-xl outline-none motion-safe:animate-appear"
          onClick={({ target }) =>
            target instanceof Element && target.closest("a") && setOpen(false)
          }
        >
          <div className="flex items-center justify-between ps-2.5">
            <Radix.Title className="font-semibold text-[15px]">{title}</Radix.Title>
            <Radix.Close asChild>
              <Button variant="ghost" icon={X} aria-label="Close" />
            </Radix.Close>
          </div>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
