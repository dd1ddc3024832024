import { lifetimes } from "@fieldcase/core";
import { Hono } from "hono";
import { authenticateClient } from "../apps/clients.ts";
import { toProblem } from "../errors/problem.ts";
import { reportProblem } from "../errors/report.ts";
import { readText } from "../rest/body.ts";
import type { Services } from "../services.ts";
import { type ClientCredentials, issueAppToken } from "../tokens/app-tokens.ts";

const noStore = { "Cache-Control": "no-store", Pragma: "no-cache" };

/** RFC 6749 section 5.2. */
function refuse(status: number, error: string, description: string): Response {
  const headers = {
    ...noStore,
    ...(status === 401 && { "WWW-Authenticate": 'Basic realm="fieldcase"' }),
  };
  return Response.json({ error, error_description: description }, { status, headers });
}

/** RFC 6749 section 2.3.1: by HTTP Basic, each part form-encoded, or in the form. */
function clientCredentials(headers: Headers, form: URLSearchParams): ClientCredentials {
  const basic = /^Basic +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  const pair = basic && Buffer.from(basic, "base64").toString().replace(":", "&client_secret=");
  const source = pair ? new URLSearchParams(`client_id=${pair}`) : form;
  return {
    clientId: source.get("client_id") ?? "",
    clientSecret: source.get("client_secret") ?? "",
  };
}

export function oauthRoutes(services: Services): Hono {
  return new Hono()
    .post("/oauth/token", async ({ req }) => {
      const form = new URLSearchParams(await readText(req.raw, 2 ** 20));
      const grantType = form.get("grant_type");
      if (!grantType) return refuse(400, "invalid_request", "Send a form with grant_type.");
      if (grantType !== "client_credentials") {
        return refuse(400, "unsupported_grant_type", "Send grant_type=client_credentials.");
      }
      const app = await authenticateClient(services, clientCredentials(req.raw.headers, form));
      if (!app) return refuse(401, "invalid_client", "Client Authentication Failed");
      const token = await issueAppToken(services, app);
      const body = { access_token: token, token_type: "Bearer", expires_in: lifetimes.appToken };
      return Response.json(body, { headers: noStore });
    })
    .onError((error) => {
      const problem = toProblem(error);
      reportProblem(problem, services.log, new Headers());
      const { status } = problem.body;
      return refuse(status, status < 500 ? "invalid_request" : "server_error", problem.detail);
    });
}
