import { EmptyState, LanguageSelect, Notice, Select } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { GitCompare } from "lucide-react";
import { type ReactNode, useId } from "react";
import { trpc } from "../../api/trpc.ts";
import { Loaded } from "../../shell/loaded.tsx";
import { setParams, useParam } from "../../shell/url-state.ts";
import { Comparison } from "./comparison.tsx";
import { Outline } from "./outline.tsx";

/** `editions` are oldest first. */
type Props = { code: string; editions: string[] };

export function QuestionsView({ code, editions }: Props): ReactNode {
  const edition = useEdition("edition", editions, -1);
  const query = useQuery(trpc.configurations.get.queryOptions({ code, edition }));
  const languages = query.data?.configuration.languages;
  const language = useParam("language") ?? languages?.[0];
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <EditionSelect label="Edition" param="edition" editions={editions} value={edition} />
        <LanguageSelect
          languages={languages}
          value={language}
          onChange={(next) => setParams({ language: next }, "replace")}
        />
      </div>
      <Loaded query={query}>
        {({ configuration: { fields } }) =>
          fields ? (
            <section aria-label="Questions" className="max-w-3xl rounded-lg border px-4 py-2">
              <Outline fields={fields} language={language} />
            </section>
          ) : (
            <Notice>
              This edition has no fixed questions. It takes whatever answers an app sends.
            </Notice>
          )
        }
      </Loaded>
    </>
  );
}

export function CompareView({ code, editions }: Props): ReactNode {
  const from = useEdition("from", editions, -2);
  const to = useEdition("to", editions, -1);
  const enabled = editions.length > 1;
  const query = useQuery(trpc.configurations.compare.queryOptions({ code, from, to }, { enabled }));
  if (!enabled) {
    return (
      <EmptyState icon={GitCompare} title="There is only one edition">
        Once a second has been uploaded, this shows what differs between them.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <EditionSelect label="Compare edition" param="from" editions={editions} value={from} />
        <EditionSelect label="with edition" param="to" editions={editions} value={to} />
      </div>
      <Loaded query={query}>
        {(comparison) => (
          <section aria-label="Differences" className="grid grid-cols-1 gap-2">
            <h2 className="wrap-anywhere font-semibold text-base">
              From edition <bdi>{comparison.from}</bdi> to <bdi>{comparison.to}</bdi>
            </h2>
            <Comparison comparison={comparison} />
          </section>
        )}
      </Loaded>
    </>
  );
}

/** The edition that the address names, else the one at this position. */
function useEdition(param: string, editions: string[], otherwise: number): string {
  const named = useParam(param);
  return editions.find((edition) => edition === named) ?? editions.at(otherwise) ?? "";
}

type SelectProps = { label: string; param: string; editions: string[]; value: string };

function EditionSelect({ label, param, editions, value }: SelectProps) {
  const id = useId();
  return (
    <div className="flex min-w-0 items-center gap-2">
      <label htmlFor={id} className="shrink-0 text-muted">
        {label}
      </label>
      <Select
        id={id}
        className="min-w-0"
        value={value}
        onChange={(event) => setParams({ [param]: event.target.value })}
      >
        {editions.map((edition) => (
          <option key={edition} value={edition}>
            {edition}
          </option>
        ))}
      </Select>
    </div>
  );
}
