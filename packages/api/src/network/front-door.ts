import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Context, MiddlewareHandler, Next } from "hono";
import { Problem } from "../errors/problem.ts";
import { problemResponse } from "../errors/report.ts";
import { RequestLog } from "../monitoring/log.ts";
import { recordAnswers } from "../monitoring/record-answers.ts";
import { Admission } from "../overload/admission.ts";
import { BodyRoom } from "../overload/body-room.ts";
import { defaultCapacity, overloaded } from "../overload/capacity.ts";
import type { Services } from "../services.ts";
import { subscriberOf } from "./addresses.ts";
import { describeConnection } from "./connection.ts";
import { corsHeaders, isPreflight, preflightResponse } from "./cors.ts";
import { refusalResponse } from "./refusal.ts";
import { type Arrival, arrivals } from "./request-facts.ts";

/** A call from within the process has neither. */
type NodeBindings = { incoming?: IncomingMessage; outgoing?: ServerResponse } | undefined;

/** For every answer. A page replaces the policy with one that lets its own scripts run. */
const securityHeaders = new Map([
  ["Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"],
  ["X-Content-Type-Options", "nosniff"],
  ["Referrer-Policy", "same-origin"],
]);

/** What a load balancer asks over plain HTTP, however busy the server is. These take no credentials. */
const probes = new Set(["/healthz", "/livez"]);

const howToEncrypt =
  "This server takes no credentials over plain HTTP from another machine. Start it with " +
  "--tls-cert and --tls-key, or put an HTTPS proxy before it that sends X-Forwarded-Proto and " +
  "name the proxy's address in FIELDCASE_TRUSTED_PROXIES.";

/** What nginx, Envoy and the cloud balancers make. Anything else is not fit for a log. */
const wellFormedId = /^[\w.=-]{8,128}$/;

/**
 * Runs before every route and page: who is at the other end, the request's id, security headers,
 * HTTPS, overload and CORS. Afterwards it records the answer.
 */
export function frontDoor(services: Services): MiddlewareHandler {
  const { settings, observer } = services;
  const capacity = { ...defaultCapacity, ...settings.capacity };
  const admission = new Admission(capacity);
  const bodyRoom = new BodyRoom(capacity, observer);
  const record = recordAnswers(services);

  return async (c, next) => {
    const { incoming, outgoing } = (c.env as NodeBindings) ?? {};
    if (!incoming || !outgoing) return next();
    const start = performance.now();
    const { raw: request, path } = c.req;
    const { address, origin, isExposed, isProxied } = describeConnection(
      settings,
      request,
      incoming.socket,
    );
    const client = address.includes(":") ? subscriberOf(address) : address;
    const log = new RequestLog(services.log, (isProxied && proxysId(request)) || randomUUID());
    let freeRoom: (() => void) | undefined;
    const arrival: Arrival = {
      address,
      origin,
      log,
      appId: undefined,
      async makeRoom(bytes) {
        freeRoom = await bodyRoom.take(client, bytes);
      },
    };
    arrivals.set(request, arrival);
    // On Node's own response, as changing a finished `Response` means copying it.
    outgoing.setHeaders(securityHeaders);
    outgoing.setHeader("X-Request-Id", log.requestId);
    if (origin.startsWith("https:")) {
      outgoing.setHeader("Strict-Transport-Security", "max-age=31536000");
    }

    if (probes.has(path)) await next();
    // Pages are refused too, so that nobody is shown a form to type a password into.
    else if (isExposed && !settings.allowHttp) c.res = refusePlainHttp(path, log);
    else if (admission.enter(client, incoming)) {
      try {
        const page = request.headers.get("origin");
        await (page && page !== origin ? answerOtherOrigin(services, c, next, page) : next());
      } finally {
        admission.leave(client, incoming);
        freeRoom?.();
      }
    } else {
      observer?.shed("requests");
      c.res = refusalResponse(path, overloaded(), log);
    }
    record(c, arrival, performance.now() - start);
  };
}

function proxysId({ headers }: Request): string | undefined {
  return wellFormedId.exec(headers.get("x-request-id") ?? "")?.[0];
}

async function answerOtherOrigin(
  services: Services,
  c: Context,
  next: Next,
  origin: string,
): Promise<void> {
  const request = c.req.raw;
  if (isPreflight(request)) c.res = preflightResponse(request);
  else await next();
  // The request may have been applied, and a failure here must not turn its answer into an error.
  const cors = await corsHeaders(services, origin, arrivals.get(request)?.appId).catch(() => ({}));
  (c.env as NodeBindings)?.outgoing?.setHeaders(
    new Map(Object.entries({ ...cors, Vary: "Origin" })),
  );
}

function refusePlainHttp(path: string, log: RequestLog): Response {
  if (path.startsWith("/oauth/")) {
    const body = { error: "invalid_request", error_description: howToEncrypt };
    return Response.json(body, { status: 400 });
  }
  return problemResponse(new Problem("https_required", howToEncrypt), log);
}
