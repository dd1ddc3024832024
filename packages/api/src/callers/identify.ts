import { identifyBrowser, sessionCookie } from "../browser-sessions/browser-sessions.ts";
import { requireOwnOrigin } from "../browser-sessions/origin.ts";
import { Problem } from "../errors/problem.ts";
import { arrivals, type RequestFacts, requestFacts } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import { identifyByTokens } from "../tokens/identify-by-tokens.ts";
import { type Caller, type Context, missingAppToken } from "./caller.ts";

/** Checks a request's credentials. A bad one is no error yet: the route may not need it. */
export async function createContext(
  services: Services,
  incoming: Request,
  options: { acceptCookie: boolean; responseHeaders: Headers },
): Promise<Context> {
  const request = requestFacts(services, incoming, options.responseHeaders);
  const caller = await identify(services, request, options.acceptCookie);
  const arrival = arrivals.get(incoming);
  if (arrival) arrival.appId = caller.app?.id;
  return { ...services, log: arrival?.log ?? services.log, request, caller };
}

async function identify(
  services: Services,
  request: RequestFacts,
  acceptCookie: boolean,
): Promise<Caller> {
  const { headers, method } = request;
  if (headers.has("app-token") || headers.has("ctoken") || headers.has("authorization")) {
    return identifyByTokens(services, request);
  }
  const cookie = acceptCookie ? sessionCookie(request) : undefined;
  if (!cookie) return { refusal: missingAppToken() };
  try {
    if (method !== "GET" && method !== "HEAD") requireOwnOrigin(request);
    return await identifyBrowser(services, cookie);
  } catch (error) {
    if (error instanceof Problem) return { refusal: error };
    throw error;
  }
}
