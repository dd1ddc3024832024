import { Fragment, type ReactNode } from "react";
import { refName, type Schema } from "./document.ts";

export function schemaAnchor(name: string): string {
  return `schema-${name}`;
}

/** A description, whose backticks mark code. */
export function Prose({ text }: { text?: string }): ReactNode {
  if (!text) return null;
  const parts = text.split("`").map((part, at) => ({ part, at }));
  return (
    <p className="text-muted">
      {parts.map(({ part, at }) =>
        at % 2 === 0 ? (
          part
        ) : (
          <code key={at} className="text-ink text-xs">
            {part}
          </code>
        ),
      )}
    </p>
  );
}

function alternativesOf(schema: Schema): Schema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(alternativesOf) ?? [schema];
}

/** A schema's type in a few words. A named one is a link, so recursion ends there. */
function TypeName({ schema }: { schema: Schema }): ReactNode {
  if (schema.$ref) {
    const name = refName(schema.$ref);
    return (
      <a href={`#${schemaAnchor(name)}`} className="text-accent underline">
        {name}
      </a>
    );
  }
  const alternatives = alternativesOf(schema).map((one, at) => ({ one, at }));
  if (schema.anyOf ?? schema.oneOf) {
    if (alternatives.every(({ one }) => one.properties)) return "one of these objects";
    return alternatives.map(({ one, at }) => (
      <Fragment key={at}>
        {at > 0 && " or "}
        <TypeName schema={one} />
      </Fragment>
    ));
  }
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.items)
    return (
      <>
        list of <TypeName schema={schema.items} />
      </>
    );
  const { additionalProperties: each, properties, type = "any JSON", format } = schema;
  if (typeof each === "object" && !properties)
    return (
      <>
        map of <TypeName schema={each} />
      </>
    );
  return [[type].flat().join(" or "), format && `(${format})`].filter(Boolean).join(" ");
}

function limitsOf(schema: Schema): string[] {
  // An integer type's own range is no news.
  const telling = (bound?: number) => bound !== undefined && Math.abs(bound) < 2 ** 31 - 1;
  const limits = alternativesOf(schema).flatMap(({ minimum, maximum, maxLength, maxItems }) => [
    telling(minimum) && `at least ${minimum}`,
    telling(maximum) && `at most ${maximum}`,
    telling(maxLength) && `up to ${maxLength} characters`,
    telling(maxItems) && `up to ${maxItems} items`,
  ]);
  const fallback = schema.default !== undefined && `by default ${JSON.stringify(schema.default)}`;
  return [...limits, fallback].filter((limit) => limit !== false);
}

/** The objects inside a schema that have no name to link to. */
function objectsIn(schema: Schema): Schema[] {
  return alternativesOf(schema).flatMap((one) => {
    if (one.properties) return [one];
    const inner = one.items ?? one.additionalProperties;
    return typeof inner === "object" ? objectsIn(inner) : [];
  });
}

type Props = {
  name?: string;
  schema: Schema;
  required?: boolean;
  note?: string;
  description?: string;
};

/** One member or parameter, or without a `name` a whole body, with all that is inside it. */
export function SchemaView({ name, schema, required, note, description }: Props): ReactNode {
  const objects = objectsIn(schema).map((object, at) => ({ object, at }));
  const isPlainObject = name === undefined && schema.properties !== undefined;
  return (
    <div className="wrap-anywhere grid grid-cols-1 gap-1">
      {!isPlainObject && (
        <p className="flex flex-wrap items-baseline gap-x-2 text-muted text-xs leading-6">
          {name !== undefined && <code className="font-semibold text-ink">{name}</code>}
          <span>
            <TypeName schema={schema} />
            {[note, ...limitsOf(schema)].map((fact) => fact && `, ${fact}`)}
          </span>
          {required && <span className="text-warning">required</span>}
        </p>
      )}
      <Prose text={description ?? schema.description} />
      {objects.map(({ object, at }) => (
        <ul
          key={at}
          className={isPlainObject ? "divide-y" : "my-1 divide-y rounded-md border px-3"}
        >
          {Object.entries(object.properties ?? {}).map(([key, member]) => (
            <li key={key} className="py-1.5">
              <SchemaView name={key} schema={member} required={object.required?.includes(key)} />
            </li>
          ))}
        </ul>
      ))}
    </div>
  );
}
