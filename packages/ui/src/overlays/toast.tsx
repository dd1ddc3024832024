import { CircleCheck } from "lucide-react";
import { createContext, type ReactNode, use, useEffect, useState } from "react";

const shownFor = 5000;

type ShowToast = (message: string) => void;

const ToastContext = createContext<ShowToast>(() => {
  throw new Error("useToast needs a ToastProvider above it.");
});

/** Confirms what has just succeeded. A failure belongs beside its cause, in a Notice that stays. */
export function useToast(): ShowToast {
  return use(ToastContext);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [message, setMessage] = useState<string>();

  useEffect(() => {
    if (!message) return;
    const timer = setTimeout(() => setMessage(undefined), shownFor);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <ToastContext value={setMessage}>
      {children}
      <div
        role="status"
        aria-live="polite"
        className="pointer-events-none fixed inset-x-4 bottom-4 z-50 flex justify-center"
      >
        {message && (
          <p className="wrap-anywhere flex items-center gap-2 rounded-lg bg-ink px-3.5 py-2.5 font-medium text-surface shadow-lg motion-safe:animate-appear">
            <CircleCheck className="size-4 shrink-0" />
            {message}
          </p>
        )}
      </div>
    </ToastContext>
  );
}
