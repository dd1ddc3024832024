import { z } from "zod";
import type { Access } from "../callers/caller.ts";
import { caseView, conflictView, lockView } from "../cases/schemas.ts";
import { catalogue } from "../errors/catalogue.ts";
import { oauthPaths } from "../oauth/openapi.ts";
import { takesBody } from "./bridge.ts";
import { plainSchema } from "./plain-schema.ts";
import { type ProcedureFacts, procedureFacts } from "./procedure-facts.ts";
import type { BridgedRoute } from "./route.ts";
import { bridgedRoutes, rawRoutes } from "./routes.ts";

const problemView = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe(`One of: ${Object.keys(catalogue).join(", ")}.`),
    detail: z.string().describe("What to do next."),
    errors: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
    conflicts: z.array(conflictView).optional(),
    case: caseView.optional(),
    lock: lockView.optional(),
    heldEditId: z.uuid().optional(),
    scope: z
      .string()
      .optional()
      .describe("With `insufficient_scope`: the scope that the call takes."),
    minAppVersion: z
      .string()
      .optional()
      .describe("With `app_update_required`: the oldest version that is served."),
    retryAfter: z.int().optional(),
  })
  .meta({ id: "Problem" });

const securitySchemes = {
  appToken: { type: "apiKey", in: "header", name: "App-Token" },
  userToken: { type: "http", scheme: "bearer" },
  accessToken: { type: "http", scheme: "bearer", description: "An OAuth access token." },
  clientSecret: { type: "http", scheme: "basic" },
};

function security(access: Access): object[] {
  const [app, user] = [{ appToken: [] }, { appToken: [], userToken: [] }];
  if (access === "anyone") return [];
  if (access === "app") return [app];
  return [user, { accessToken: [] }, ...(access === "reader" ? [app] : [])];
}

const textHeader = (description: string): object => ({ description, schema: { type: "string" } });
const tokenHeaders = {
  "User-Token": textHeader("A renewed user token. Store it, and send it from now on."),
  "User-Token-Expires": textHeader("When the user token expires unless it is used."),
};
const idempotencyKey = {
  name: "Idempotency-Key",
  in: "header",
  ...textHeader("Makes a repeat safe."),
};

/** Converts zod schemas, and gathers the named ones for `components`. */
function schemaCollector() {
  const named: Record<string, unknown> = {};
  const convert = (schema: z.ZodType): object => {
    const { $defs, properties } = plainSchema(z.object({ schema }));
    Object.assign(named, $defs);
    return properties?.schema as object;
  };
  return { named, convert };
}

type Convert = ReturnType<typeof schemaCollector>["convert"];

function describe(route: BridgedRoute, facts: ProcedureFacts, convert: Convert): object {
  const inPath = (name: string): boolean => route.path.includes(`{${name}}`);
  const members = Object.entries(facts.shape);
  const inBody = takesBody(route) ? members.filter(([name]) => !inPath(name)) : [];
  const parameters = members
    .filter((member) => !inBody.includes(member))
    .map(([name, schema]) => ({
      name,
      in: inPath(name) ? "path" : "query",
      required: inPath(name) || !schema.safeParse(undefined).success,
      schema: convert(schema),
    }));
  const isRepeatable =
    facts.procedure._def.type === "mutation" && facts.access !== "app" && !facts.carriesSecret;
  const json = (schema: z.ZodType, example?: object): object => ({
    "application/json": { schema: convert(schema), example },
  });
  return {
    operationId:
      route.operationId ?? route.procedure.replace(/\.(.)/, (_, first) => first.toUpperCase()),
    tags: [route.procedure.split(".")[0]],
    summary: route.summary,
    parameters: isRepeatable ? [...parameters, idempotencyKey] : parameters,
    ...(inBody.length > 0 && {
      requestBody: {
        required: true,
        content: json(z.object(Object.fromEntries(inBody)), route.example),
      },
    }),
    responses: {
      [route.output ? (route.status ?? 200) : 204]: {
        description: "Done.",
        headers: tokenHeaders,
        content: route.output && json(route.output),
      },
    },
  };
}

/** Generated from the routes and the zod schemas that serve them, so that it cannot drift. */
export function openApiDocument(): object {
  const { named, convert } = schemaCollector();
  const refused = {
    description: "Refused, as RFC 9457 describes.",
    headers: tokenHeaders,
    content: { "application/problem+json": { schema: convert(problemView) } },
  };
  const operations = [
    ...bridgedRoutes.map((route) => {
      const facts = procedureFacts(route.procedure);
      return { ...route, access: facts.access, operation: describe(route, facts, convert) };
    }),
    ...rawRoutes,
  ];
  const paths: Record<string, object> = { ...oauthPaths(convert), ...plainPaths };
  for (const { method, path, access, operation } of operations) {
    const own = "responses" in operation ? (operation.responses as object) : {};
    const responses = { ...own, default: { $ref: "#/components/responses/Refused" } };
    const whole = { ...operation, security: security(access), responses };
    paths[`/api/v1${path}`] = { ...paths[`/api/v1${path}`], [method.toLowerCase()]: whole };
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Fieldcase",
      version: "1",
      license: { name: "Apache-2.0", identifier: "Apache-2.0" },
    },
    servers: [{ url: "/" }],
    paths,
    components: { schemas: named, responses: { Refused: refused }, securitySchemes },
  };
}

function plainGet(operationId: string, summary: string): object {
  const responses = {
    200: { description: "Done.", content: { "application/json": { schema: { type: "object" } } } },
  };
  return { get: { operationId, tags: ["server"], summary, security: [], responses } };
}

const plainPaths = {
  "/livez": plainGet("serverLiveness", "Whether the process answers"),
  "/healthz": plainGet("serverHealth", "Whether the server can serve"),
  "/api/v1/openapi.json": plainGet("serverOpenApi", "This document"),
};
