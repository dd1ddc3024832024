import { type Configuration, type Fault, validateData } from "@fieldcase/core";
import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { Badge } from "../../display/badge.tsx";
import { FormContext } from "../form-context.ts";
import { layoutDirection } from "../language.ts";
import { LabelText } from "../layout/label-text.tsx";
import { stateOf } from "../logic/form-state.ts";
import type { FormStore } from "../store/form-store.ts";
import { outlineOf, sumProgress } from "./outline.ts";
import { OutlineItem } from "./outline-item.tsx";
import { Pinned } from "./pinned.tsx";
import { useCurrentBlock } from "./use-current-block.ts";
import { useSettledData } from "./use-settled-data.ts";

type Props = {
  configuration: Configuration;
  store: FormStore;
  language?: string;
  faults?: Fault[];
};

/** The sections of the `CaseForm` on the page. On a narrow screen it folds into one line. */
export function FormOutline({ configuration, store, faults, ...props }: Props): ReactNode {
  const language = props.language ?? configuration.languages?.[0];
  const id = useId();
  const list = useRef<HTMLOListElement>(null);
  const [open, setOpen] = useState(false);
  const data = useSettledData(store);
  const current = useCurrentBlock();
  const settings = useMemo(
    () => ({ store, configuration, language }),
    [store, configuration, language],
  );
  // As text, so that a list built afresh on each keystroke starts no recount.
  const givenPaths = JSON.stringify(faults?.map(({ path }) => path) ?? []);
  const entries = useMemo(() => {
    const found = validateData(configuration, data).map(({ path }) => path);
    return outlineOf(
      configuration.fields ?? [],
      data,
      [...found, ...JSON.parse(givenPaths)],
      language,
      stateOf(configuration, data),
    );
  }, [configuration, data, givenPaths, language]);

  useEffect(() => {
    if (current !== undefined && list.current) keepCurrentInView(list.current);
  }, [current]);

  if (entries.length === 0) return null;
  const { answered, questions } = sumProgress(entries);
  const faulty = entries.flatMap((entry) => entry.faulty).length;
  const here = entries.find(({ paths }) => paths.includes(current ?? "")) ?? entries[0];
  const fold = (): void => setOpen(false);
  return (
    <FormContext value={settings}>
      <Pinned>
        <nav aria-label="Sections" dir={layoutDirection(language)}>
          <button
            type="button"
            aria-expanded={open}
            aria-controls={id}
            onClick={() => setOpen(!open)}
            className="flex min-h-11 w-full items-center gap-2 text-start lg:hidden"
          >
            <span className="min-w-0 flex-1 truncate font-medium">
              <LabelText label={here?.heading} />
            </span>
            {faulty > 0 && (
              <Badge tone="danger">
                <bdi>{faulty} to correct</bdi>
              </Badge>
            )}
            <bdi className="text-muted text-xs tabular-nums">
              {answered}/{questions}
            </bdi>
            <ChevronDown className={clsx("size-4 shrink-0 text-muted", open && "rotate-180")} />
          </button>
          <p className="px-2 pb-1.5 text-muted text-xs max-lg:hidden">
            <bdi>
              {answered} of {questions} answered
            </bdi>
          </p>
          <div className="h-1 overflow-hidden rounded-full bg-hover lg:mx-2">
            <div
              className="h-full bg-accent"
              style={{ width: `${(100 * answered) / (questions || 1)}%` }}
            />
          </div>
          <ol
            id={id}
            ref={list}
            className={clsx(
              "relative mt-2 max-h-[60dvh] overflow-y-auto lg:max-h-[calc(100dvh-12rem)]",
              open ? "max-lg:border-b max-lg:pb-2" : "max-lg:hidden",
            )}
          >
            {entries.map((entry) => (
              <OutlineItem key={entry.paths[0]} entry={entry} current={current} onLeave={fold} />
            ))}
          </ol>
        </nav>
      </Pinned>
    </FormContext>
  );
}

/** Scrolls the list alone, where `scrollIntoView` would move the page too. */
function keepCurrentInView(list: HTMLElement): void {
  const item = [...list.querySelectorAll("[aria-current]")].at(-1)?.getBoundingClientRect();
  if (!item) return;
  const { top, bottom } = list.getBoundingClientRect();
  list.scrollTop += Math.min(item.top - top, 0) + Math.max(item.bottom - bottom, 0);
}
