import { clsx } from "clsx";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button, type ButtonLook } from "../controls/button.tsx";
import { Notice } from "../display/notice.tsx";

type Props = {
  title: string;
  /** What will happen, said before it happens. */
  description: ReactNode;
  onClose: () => void;
  /** Without an action the dialog only informs. */
  action?: {
    label: string;
    variant?: ButtonLook["variant"];
    busy?: boolean;
    run: (form: FormData) => void;
  };
  error?: string;
  wide?: boolean;
  children?: ReactNode;
};

/** Open for as long as it is rendered, so that each opening starts with a clean form. */
export function Dialog(props: Props): ReactNode {
  const { title, description, onClose, action, error, wide, children } = props;
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid items-start justify-items-center overflow-y-auto bg-scrim p-4 motion-safe:animate-appear sm:pt-[12vh]">
          <Radix.Content
            className={clsx(
              "w-full min-w-0 rounded-xl border bg-surface shadow-xl outline-none",
              wide ? "max-w-3xl" : "max-w-md",
            )}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            // A stray click must not throw away a typed comment or a link that is shown once.
            onInteractOutside={(event) => event.preventDefault()}
          >
            <form
              onSubmit={(event) => {
                event.preventDefault();
                action?.run(new FormData(event.currentTarget));
              }}
            >
              <div className="wrap-anywhere grid gap-4 p-5">
                <div className="grid gap-1.5">
                  <Radix.Title className="font-semibold text-[15px]">{title}</Radix.Title>
                  <Radix.Description className="text-muted">{description}</Radix.Description>
                </div>
                {children}
                {error && <Notice tone="danger">{error}</Notice>}
              </div>
              <div className="flex flex-wrap justify-end gap-2 rounded-b-xl border-t bg-canvas px-5 py-3">
                <Button onClick={onClose}>{action ? "Cancel" : "Done"}</Button>
                {action && (
                  <Button type="submit" variant={action.variant ?? "primary"} busy={action.busy}>
                    {action.label}
                  </Button>
                )}
              </div>
            </form>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
