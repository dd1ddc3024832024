import { buttonClass } from "@fieldcase/ui";
import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Link } from "wouter";

type Props = {
  title: string;
  /** Where the arrow leads. */
  back?: string;
  action?: ReactNode;
  /** Stays at the bottom, under the thumb. */
  footer?: ReactNode;
  children: ReactNode;
};

export function Screen({ title, back, action, footer, children }: Props): ReactNode {
  useEffect(() => {
    document.title = `${title} · Fieldcase`;
  }, [title]);
  useEffect(() => {
    scrollTo(0, 0);
  }, []);
  return (
    <div className="mx-auto flex min-h-dvh max-w-2xl flex-col bg-surface sm:border-x">
      <header className="flex min-h-13 items-center gap-2 border-b px-3">
        {back ? (
          <Link
            href={back}
            aria-label="Back"
            className={`-ms-2 ${buttonClass({ variant: "ghost" })}`}
          >
            <ArrowLeft className="size-5" />
          </Link>
        ) : (
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" className="me-1 size-6" />
        )}
        <h1 className="min-w-0 flex-1 truncate font-semibold text-lg">
          <bdi>{title}</bdi>
        </h1>
        {action}
      </header>
      <main className="grid flex-1 grid-cols-1 content-start gap-3 p-3">{children}</main>
      {footer && (
        <footer className="sticky bottom-0 z-20 grid grid-cols-1 gap-2 border-t bg-surface px-3 py-2">
          {footer}
        </footer>
      )}
    </div>
  );
}
