import type { IncomingMessage, ServerResponse } from "node:http";
import type { MiddlewareHandler } from "hono";
import { Problem } from "../errors/problem.ts";
import { problemResponse } from "../errors/report.ts";
import type { Services } from "../services.ts";
import { describeConnection } from "./connection.ts";
import { corsHeaders, isPreflight, preflightResponse } from "./cors.ts";
import { arrivals } from "./request-facts.ts";

/** A call from within the process has neither. */
type NodeBindings = { incoming?: IncomingMessage; outgoing?: ServerResponse } | undefined;

/** For every answer. A page replaces the policy with one that lets its own scripts run. */
const securityHeaders = new Map([
  ["Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"],
  ["X-Content-Type-Options", "nosniff"],
  ["Referrer-Policy", "same-origin"],
]);

/** What a load balancer asks over plain HTTP. These take no credentials. */
const probes = new Set(["/healthz"]);

const howToEncrypt =
  "This server takes no credentials over plain HTTP from another machine. Start it with " +
  "--tls-cert and --tls-key, or put an HTTPS proxy before it that sends X-Forwarded-Proto and " +
  "name the proxy's address in FIELDCASE_TRUSTED_PROXIES.";

/** Runs before every route and page: who is at the other end, HTTPS, security headers and CORS. */
export function frontDoor(services: Services): MiddlewareHandler {
  return async (c, next) => {
    const request = c.req.raw;
    const { incoming, outgoing } = (c.env as NodeBindings) ?? {};
    if (!incoming || !outgoing) return next();
    const connection = describeConnection(services.settings, request, incoming.socket);
    arrivals.set(request, connection);
    // On Node's own response, as changing a finished `Response` means copying it.
    outgoing.setHeaders(securityHeaders);
    if (connection.origin.startsWith("https:")) {
      outgoing.setHeader("Strict-Transport-Security", "max-age=31536000");
    }

    // Pages are refused too, so that nobody is shown a form to type a password into.
    if (connection.isExposed && !services.settings.allowHttp && !probes.has(c.req.path)) {
      return refusePlainHttp(services, c.req.path);
    }

    const origin = request.headers.get("origin");
    if (!origin || origin === connection.origin) return next();
    if (isPreflight(request)) c.res = preflightResponse(request);
    else await next();
    // The request may have been applied, and a failure here must not turn its answer into an error.
    const cors = await corsHeaders(services, origin, arrivals.get(request)?.appId).catch(
      () => ({}),
    );
    outgoing.setHeaders(new Map(Object.entries({ ...cors, Vary: "Origin" })));
    return c.res;
  };
}

function refusePlainHttp({ log }: Services, path: string): Response {
  if (path.startsWith("/oauth/")) {
    const body = { error: "invalid_request", error_description: howToEncrypt };
    return Response.json(body, { status: 400 });
  }
  return problemResponse(new Problem("https_required", howToEncrypt), log);
}
