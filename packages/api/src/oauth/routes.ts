import { Hono } from "hono";
import { arrivals, logOf, requestFacts } from "../network/request-facts.ts";
import { readText } from "../rest/body.ts";
import type { Services } from "../services.ts";
import { identifyClient, type OAuthContext } from "./client.ts";
import { chooseGrant } from "./grants.ts";
import { introspectToken } from "./introspect.ts";
import { serverMetadata } from "./metadata.ts";
import { OAuthError, oauthErrorResponse } from "./oauth-error.ts";
import { revokeOwnToken } from "./revoke.ts";

/** Picks the use case from the form, before any client is looked up. */
type Endpoint = (form: URLSearchParams) => (ctx: OAuthContext) => Promise<unknown>;

const endpoints: Record<string, Endpoint> = {
  "/oauth/token": chooseGrant,
  "/oauth/revoke": () => revokeOwnToken,
  "/oauth/introspect": () => introspectToken,
};

export function oauthRoutes(services: Services): Hono {
  const routes = new Hono();
  routes.get("/.well-known/oauth-authorization-server", ({ req }) => {
    const { origin } = requestFacts(services, req.raw, new Headers());
    // The origin may come from the Host header, which a shared cache must not pass on to others.
    return Response.json(serverMetadata(origin), { headers: noStore() });
  });
  for (const [path, endpoint] of Object.entries(endpoints)) {
    routes.post(path, ({ req }) => answer(services, req.raw, endpoint));
    routes.all(path, () => {
      const error = new OAuthError("invalid_request", "Send a form by POST.", 405);
      return oauthErrorResponse(error, services.log, new Headers({ Allow: "POST" }));
    });
  }
  return routes;
}

function noStore(): Headers {
  return new Headers({ "Cache-Control": "no-store", Pragma: "no-cache" });
}

async function answer(
  services: Services,
  incoming: Request,
  endpoint: Endpoint,
): Promise<Response> {
  const headers = noStore();
  const log = logOf(services, incoming);
  try {
    const request = requestFacts(services, incoming, headers);
    const form = new URLSearchParams(await readText(incoming, 2 ** 20));
    const useCase = endpoint(form);
    const client = await identifyClient(services, request.headers, form);
    const arrival = arrivals.get(incoming);
    if (arrival) arrival.appId = client.app.id;
    const body = await useCase({ ...services, ...client, log, request, form });
    return Response.json(body ?? {}, { headers });
  } catch (error) {
    return oauthErrorResponse(error, log, headers);
  }
}
