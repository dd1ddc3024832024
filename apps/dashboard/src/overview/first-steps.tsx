import { ChevronRight, Circle, CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Outputs } from "../api/trpc.ts";

type Step = Outputs["overview"]["firstSteps"]["steps"][number];

const guide: Record<Step["step"], { title: string; detail: string; href: string }> = {
  configuration: {
    title: "Upload a form",
    detail: "It sets the questions that each case answers.",
    href: "/configurations?view=upload",
  },
  colleague: {
    title: "Invite your team",
    detail: "Members collect answers, and reviewers publish them.",
    href: "/users",
  },
  device: {
    title: "Pair a phone",
    detail: "Scan a code with its camera. The field app opens, and works offline.",
    href: "/devices",
  },
  case: {
    title: "Start the first case",
    detail: "On a phone, or here in the browser.",
    href: "/cases",
  },
};

export function FirstSteps({ steps }: { steps: Step[] }): ReactNode {
  return (
    <section aria-label="Get started" className="max-w-2xl rounded-lg border">
      <div className="flex min-h-11 items-center justify-between border-b px-4">
        <h2 className="font-semibold">Get started</h2>
        <p className="text-muted text-xs">
          {steps.filter(({ done }) => done).length} of {steps.length} done
        </p>
      </div>
      <ol className="p-1.5">
        {steps.map(({ step, done }) => (
          <li key={step}>
            <Link
              href={guide[step].href}
              className="flex items-center gap-3 rounded-md p-2.5 -outline-offset-2 hover:bg-hover"
            >
              {done ? (
                <CircleCheck
                  role="img"
                  aria-label="Done"
                  className="size-5 shrink-0 text-success"
                />
              ) : (
                <Circle className="size-5 shrink-0 text-line-strong" />
              )}
              <div className="flex-1">
                <p className={done ? "text-muted" : "font-medium"}>{guide[step].title}</p>
                <p className="text-muted text-xs">{guide[step].detail}</p>
              </div>
              <ChevronRight className="size-4 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ol>
    </section>
  );
}
