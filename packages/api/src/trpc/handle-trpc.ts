import { hasRole, limits, markInexactNumbers } from "@fieldcase/core";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { Context } from "../callers/caller.ts";
import { createContext } from "../callers/identify.ts";
import { whileSignedIn } from "../callers/still-signed-in.ts";
import { requireFewContainers } from "../configurations/form-file.ts";
import { Problem, toProblem } from "../errors/problem.ts";
import { reportProblem } from "../errors/report.ts";
import { logOf } from "../network/request-facts.ts";
import { maxJsonBytes, parseJson, readText } from "../rest/body.ts";
import { appRouter } from "../router.ts";
import type { Services } from "../services.ts";

/** One request must not buy hundreds of password guesses or case loads. */
const maxBatchSize = 25;

export async function handleTrpc(services: Services, incoming: Request): Promise<Response> {
  requireReadablePath(incoming);
  // The one method that Node takes and a `Request` cannot be made with. tRPC refuses the other odd ones.
  if (incoming.method === "TRACE") throw new Problem("invalid_request", "Call with GET or POST.");
  const responseHeaders = new Headers({ "Cache-Control": "no-store" });
  const prepared = await prepare(services, incoming, responseHeaders).catch((error: unknown) => ({
    // Thrown from where tRPC gives each call of a batch its error in the shape that clients know.
    request: new Request(incoming.url, { method: incoming.method, headers: incoming.headers }),
    ctx: toProblem(error),
  }));
  const response = await fetchRequestHandler({
    endpoint: "/api/trpc",
    router: appRouter,
    req: prepared.request,
    allowMethodOverride: true,
    maxBatchSize,
    createContext() {
      if (prepared.ctx instanceof Error) throw prepared.ctx;
      return prepared.ctx;
    },
    onError({ error }) {
      const problem = toProblem(error);
      reportProblem(problem, logOf(services, incoming), responseHeaders);
      // The formatter comes next, and must find the problem that now names the request.
      Object.assign(error, { cause: problem });
    },
  });
  // tRPC leaves the type out when it refuses a request as a whole.
  if (!response.ok) response.headers.set("Content-Type", "application/json");
  for (const [name, value] of responseHeaders) {
    if (name === "set-cookie" || !response.headers.has(name)) response.headers.append(name, value);
  }
  return response;
}

/** Gives tRPC an input that has passed the same limits and number check as REST's. */
async function prepare(
  services: Services,
  incoming: Request,
  responseHeaders: Headers,
): Promise<{ request: Request; ctx: Context }> {
  const ctx = await createContext(services, incoming, { acceptCookie: true, responseHeaders });
  if (incoming.method !== "POST") return { request: withCheckedQuery(incoming), ctx };
  const { user } = ctx.caller;
  const mayBeForm =
    user && hasRole(user, "admin") && incoming.url.includes("/configurations.import");
  // In base64, a file grows by a third.
  const maxBytes = mayBeForm ? limits.formBytes * 1.4 : maxJsonBytes;
  const text = await whileSignedIn(ctx, readText(incoming, maxBytes));
  if (mayBeForm) requireFewContainers(text, "The body");
  if (text !== "") parseJson(text);
  const { url, method, headers } = incoming;
  return { request: new Request(url, { method, headers, body: markInexactNumbers(text) }), ctx };
}

function withCheckedQuery(incoming: Request): Request {
  const url = new URL(incoming.url);
  const text = url.searchParams.get("input");
  if (!text) return incoming;
  parseJson(text);
  const marked = markInexactNumbers(text);
  if (marked === text) return incoming;
  url.searchParams.set("input", marked);
  return new Request(url, { method: incoming.method, headers: incoming.headers });
}

/** tRPC would refuse it too, but without the error's shape. */
function requireReadablePath({ url }: Request): void {
  try {
    decodeURIComponent(new URL(url).pathname);
  } catch {
    throw new Problem("invalid_request", "The procedure's name is not valid percent-encoding.");
  }
}
