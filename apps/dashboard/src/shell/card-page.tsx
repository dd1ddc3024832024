import type { ReactNode } from "react";
import { Logo } from "./logo.tsx";

type Props = { title: string; description: ReactNode; children?: ReactNode };

/** The frame of pages that need no sign-in. */
export function CardPage({ title, description, children }: Props): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh max-w-104 content-center justify-items-center gap-6 p-4 pb-[12vh]">
      <Logo />
      <div className="grid w-full gap-5 rounded-xl border bg-surface p-6 shadow-xs sm:p-8">
        <div className="grid gap-1">
          <h1 className="font-semibold text-lg tracking-tight">{title}</h1>
          <p className="text-muted">{description}</p>
        </div>
        {children}
      </div>
    </main>
  );
}
