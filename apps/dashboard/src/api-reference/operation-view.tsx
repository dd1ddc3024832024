import { Badge, Button, type Tone, useToast } from "@fieldcase/ui";
import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { curlCommand } from "./curl.ts";
import type { Content, Document, Operation, Response } from "./document.ts";
import { Entry } from "./entry.tsx";
import { Prose, SchemaView } from "./schema-view.tsx";

const methodTones: Record<string, Tone> = { GET: "info", POST: "success", DELETE: "danger" };

const schemes: Record<string, string> = {
  appToken: "an app token in `App-Token`",
  userToken: "a user token in `Authorization: Bearer`",
  accessToken: "an OAuth access token in `Authorization: Bearer`",
  clientSecret: "the app's id and secret by HTTP Basic",
};

function authenticationOf({ security = [] }: Operation): string {
  if (security.length === 0) return "None.";
  const ways = security.map(
    (way) =>
      Object.keys(way)
        .map((scheme) => schemes[scheme] ?? scheme)
        .join(" and ") || "the app's credentials in the body",
  );
  return `Send ${ways.join("; or ")}.`;
}

type Props = { operation: Operation; document: Document };

export function OperationView({ operation, document }: Props): ReactNode {
  const { operationId, method, path, summary } = operation;
  const title = (
    <span className="flex min-w-0 flex-1 flex-wrap items-baseline gap-x-2">
      <span className="w-16 shrink-0">
        <Badge tone={methodTones[method] ?? "warning"}>{method}</Badge>
      </span>
      <code className="wrap-anywhere me-auto min-w-0 text-xs">{path}</code>
      <span className="text-muted max-sm:w-full">{summary}</span>
    </span>
  );
  return (
    <Entry id={operationId} title={title}>
      <Details operation={operation} document={document} />
    </Entry>
  );
}

function Details({ operation, document }: Props) {
  const { description, parameters = [], requestBody, responses } = operation;
  return (
    <>
      <Prose text={description} />
      <Part title="Authentication">
        <Prose text={authenticationOf(operation)} />
      </Part>
      <Command text={curlCommand(operation, location.origin, document)} />
      {parameters.length > 0 && (
        <Part title="Parameters">
          <ul className="divide-y">
            {parameters.map((parameter) => (
              <li key={parameter.in + parameter.name} className="py-1.5">
                <SchemaView {...parameter} note={`in the ${parameter.in}`} />
              </li>
            ))}
          </ul>
        </Part>
      )}
      {requestBody && (
        <Part title="Body">
          <Body content={requestBody.content} />
        </Part>
      )}
      {Object.entries(responses).map(([status, response]) => (
        <Part
          key={status}
          title={status === "default" ? "Any other response" : `Response ${status}`}
        >
          <Answer {...response} />
        </Part>
      ))}
    </>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="grid grid-cols-1 gap-x-4 gap-y-1 lg:grid-cols-[9rem_minmax(0,1fr)]">
      <h3 className="font-semibold">{title}</h3>
      <div className="min-w-0">{children}</div>
    </div>
  );
}

function Answer({ description, content, headers = {} }: Response) {
  const names = Object.keys(headers).map((name) => `\`${name}\``);
  const mayCarry = names.length > 0 ? ` It may carry ${names.join(" and ")}.` : "";
  return (
    <>
      <Prose text={`${description ?? ""}${mayCarry}`} />
      {content && <Body content={content} />}
    </>
  );
}

/** The media types of one body share a schema. */
function Body({ content }: { content: Content }) {
  const [first] = Object.values(content);
  return (
    <>
      <p className="wrap-anywhere font-mono text-muted text-xs leading-5">
        {Object.keys(content).join(", ")}
      </p>
      {first && <SchemaView schema={first.schema} />}
    </>
  );
}

function Command({ text }: { text: string }) {
  const toast = useToast();
  const block = useRef<HTMLPreElement>(null);
  function copy() {
    // The clipboard can be missing (plain HTTP) or refused; the selection is then there for Ctrl-C.
    const select = () => block.current && getSelection()?.selectAllChildren(block.current);
    if (navigator.clipboard)
      navigator.clipboard.writeText(text).then(() => toast("Copied."), select);
    else select();
  }
  return (
    <Part title="Example">
      <div className="flex items-start gap-2 rounded-md border bg-canvas p-3 max-sm:flex-col">
        <pre
          ref={block}
          className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap text-xs leading-5"
        >
          {text}
        </pre>
        <Button size="small" icon={Copy} onClick={copy}>
          Copy
        </Button>
      </div>
    </Part>
  );
}
