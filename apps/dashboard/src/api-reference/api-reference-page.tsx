"use client";

import { Button, buttonClass, EmptyState } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { type Document, documentUrl, hasEveryWord, operationsOf } from "./document.ts";
import { Entry } from "./entry.tsx";
import { OperationView } from "./operation-view.tsx";
import { Prose, SchemaView, schemaAnchor } from "./schema-view.tsx";

const introduction =
  "An app trades its id and secret for an app token at `POST /oauth/token`, and signs a person in at `POST /api/v1/sessions`. Every other call carries both tokens. When an answer has a `User-Token` header, store that token and send it from then on.";

async function fetchDocument(): Promise<Document> {
  const response = await fetch(documentUrl);
  if (!response.ok) throw new Error(`${documentUrl} answered ${response.status}.`);
  return response.json();
}

export function ApiReferencePage(): ReactNode {
  const query = useQuery({
    queryKey: [documentUrl],
    queryFn: fetchDocument,
    staleTime: "static",
    meta: { live: false },
  });
  const actions = (
    <>
      <SearchBox param="q" label="Filter operations" />
      <a href={documentUrl} download className={buttonClass()}>
        Download OpenAPI
      </a>
    </>
  );
  return (
    <>
      <PageHeader title="API reference" actions={actions} />
      <div className="max-w-3xl">
        <Prose text={introduction} />
      </div>
      <Loaded query={query}>{(document) => <Reference document={document} />}</Loaded>
    </>
  );
}

const anchorOf = (subject: string): string =>
  `subject-${subject.toLowerCase().replaceAll(" ", "-")}`;

function Reference({ document }: { document: Document }) {
  const filter = useParam("q") ?? "";
  const operations = operationsOf(document).filter(({ method, path, summary, subject }) =>
    hasEveryWord([method, path, summary, subject].join(" "), filter),
  );
  const subjects = Map.groupBy(operations, ({ subject }) => subject);
  // Never filtered, as any operation may link to any of them.
  const schemas = Object.entries(document.components.schemas).sort(([a], [b]) =>
    a.localeCompare(b),
  );
  return (
    <div className="grid grid-cols-1 items-start gap-x-8 gap-y-4 xl:grid-cols-[minmax(0,1fr)_9rem]">
      <nav
        aria-label="Subjects"
        className="flex flex-wrap gap-x-4 xl:sticky xl:top-4 xl:order-last xl:flex-col xl:pt-7"
      >
        {[...subjects.keys(), "Schemas"].map((subject) => (
          <a
            key={subject}
            href={`#${anchorOf(subject)}`}
            className="text-muted leading-7 hover:text-ink"
          >
            {subject}
          </a>
        ))}
      </nav>
      <div className="grid grid-cols-1 gap-6">
        {subjects.size === 0 && (
          <EmptyState
            icon={SearchX}
            title="No operation matches"
            action={<Button onClick={() => setParams({ q: undefined })}>Clear the filter</Button>}
          >
            Try a part of a path, a method or another word.
          </EmptyState>
        )}
        {[...subjects].map(([subject, own]) => (
          <Subject key={subject} title={subject}>
            {own.map((operation) => (
              <OperationView
                key={operation.operationId}
                operation={operation}
                document={document}
              />
            ))}
          </Subject>
        ))}
        <Subject title="Schemas">
          {schemas.map(([name, schema]) => (
            <Entry
              key={name}
              id={schemaAnchor(name)}
              title={<span className="font-medium">{name}</span>}
            >
              <SchemaView schema={schema} />
            </Entry>
          ))}
        </Subject>
      </div>
    </div>
  );
}

function Subject({ title, children }: { title: string; children: ReactNode }) {
  const id = anchorOf(title);
  return (
    <section
      id={id}
      aria-label={title}
      // The browser looked for the anchor before the document had loaded.
      ref={scrollIfNamed}
      className="grid scroll-mt-16 grid-cols-1 gap-2"
    >
      <h2 className="font-semibold text-base">{title}</h2>
      <div className="divide-y overflow-hidden rounded-lg border">{children}</div>
    </section>
  );
}

function scrollIfNamed(section: HTMLElement | null): void {
  if (section && location.hash === `#${section.id}`) section.scrollIntoView();
}
