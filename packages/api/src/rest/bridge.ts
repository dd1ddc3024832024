import { hash } from "node:crypto";
import { isJsonObject, roles, scopeForRole } from "@fieldcase/core";
import type { HonoRequest } from "hono";
import { Hono } from "hono";
import { requireScope } from "../apps/require-scope.ts";
import { type Context, requireAccess } from "../callers/caller.ts";
import { createContext } from "../callers/identify.ts";
import { whileSignedIn } from "../callers/still-signed-in.ts";
import { Problem } from "../errors/problem.ts";
import { problemResponse } from "../errors/report.ts";
import { logOf } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import { maxJsonBytes, parseJson, readText } from "./body.ts";
import { writeJson } from "./json-text.ts";
import { procedureFacts } from "./procedure-facts.ts";
import type { BridgedRoute, RawRoute } from "./route.ts";
import { bridgedRoutes, rawRoutes } from "./routes.ts";
import { typed } from "./typed.ts";

type Handler = Pick<RawRoute, "method" | "path" | "access" | "acceptsCookie" | "headers"> & {
  answer(ctx: Context, request: HonoRequest): Promise<Response>;
};

export function restBridge(services: Services): Hono {
  const app = new Hono();
  for (const handler of [...rawRoutes.map(raw), ...bridgedRoutes.map(bridged)]) {
    app.on(handler.method, handler.path.replace(/\{(\w+)\}/g, ":$1"), async ({ req }) => {
      const responseHeaders = new Headers({ "Cache-Control": "no-store", ...handler.headers });
      try {
        const acceptCookie = handler.acceptsCookie ?? false;
        const ctx = await createContext(services, req.raw, { acceptCookie, responseHeaders });
        // Before the body is read, so that a stranger cannot make the server parse one.
        requireAccess(ctx.caller, handler.access);
        return await handler.answer(ctx, req);
      } catch (error) {
        return problemResponse(error, logOf(services, req.raw), responseHeaders);
      }
    });
  }
  return app;
}

function raw(route: RawRoute): Handler {
  return {
    ...route,
    async answer(ctx, request) {
      const role = roles.find((one) => one === route.access) ?? "member";
      const reads = ["GET", "HEAD", "OPTIONS"].includes(route.method);
      requireScope(ctx.caller, scopeForRole(role, reads ? "reads" : "writes"));
      const response = await route.handle(ctx, request.raw, request.param());
      for (const [name, value] of ctx.request.responseHeaders) {
        if (!response.headers.has(name)) response.headers.set(name, value);
      }
      return response;
    },
  };
}

export function takesBody({ method }: Pick<BridgedRoute, "method">): boolean {
  return method !== "GET" && method !== "DELETE";
}

function bridged(route: BridgedRoute): Handler {
  const { access, procedure, shape } = procedureFacts(route.procedure);
  return {
    ...route,
    access,
    async answer(ctx, request) {
      const sent = takesBody(route)
        ? await whileSignedIn(ctx, readObject(request.raw))
        : typed(request.query(), shape);
      const input = { ...sent, ...typed(request.param(), shape) };
      const output = await procedure({
        ctx,
        path: route.procedure,
        type: procedure._def.type,
        getRawInput: async () => input,
        signal: undefined,
        batchIndex: 0,
      });
      return respond(route, ctx, output);
    },
  };
}

async function readObject(request: Request): Promise<object> {
  const text = await readText(request, maxJsonBytes);
  const body = text === "" ? {} : parseJson(text);
  if (!isJsonObject(body)) throw new Problem("invalid_request", "The body must be a JSON object.");
  return body;
}

function respond(route: BridgedRoute, { request }: Context, output: unknown): Response {
  const headers = request.responseHeaders;
  if (!route.output) return new Response(null, { status: 204, headers });
  const body = writeJson(output);
  if (route.hasEtag) {
    const etag = `"${hash("sha1", body, "base64url")}"`;
    headers.set("ETag", etag);
    const isKnown = request.headers.get("if-none-match")?.includes(etag);
    if (isKnown) return new Response(null, { status: 304, headers });
  }
  headers.set("Content-Type", "application/json");
  return new Response(body, { status: route.status ?? 200, headers });
}
