import { Hono } from "hono";
import { databaseAway, Problem } from "./errors/problem.ts";
import { problemResponse } from "./errors/report.ts";
import { frontDoor } from "./network/front-door.ts";
import { logOf } from "./network/request-facts.ts";
import { oauthRoutes } from "./oauth/routes.ts";
import { restBridge } from "./rest/bridge.ts";
import { openApiDocument } from "./rest/openapi.ts";
import type { Services } from "./services.ts";
import { handleTrpc } from "./trpc/handle-trpc.ts";

/** Everything that the server answers but for the web apps' pages. */
export function createApi(services: Services): Hono {
  const api = new Hono();
  let document: object | undefined;

  api.use(frontDoor(services));
  api.get("/livez", (c) => c.json({ status: "ok" }));
  api.get("/healthz", async (c) => {
    if (!(await services.checkDatabase())) throw databaseAway();
    return c.json({ status: "ok" });
  });
  api.get("/api/v1/openapi.json", (c) => {
    document ??= openApiDocument();
    return c.json(document);
  });
  api.route("/api/v1", restBridge(services));
  api.all("/api/trpc/*", (c) => handleTrpc(services, c.req.raw));
  api.route("/", oauthRoutes(services));
  api.on("ALL", ["/api/*", "/oauth/*", "/.well-known/*"], () => {
    const detail = "There is no such route, or not for this method. See /api/v1/openapi.json.";
    throw new Problem("not_found", detail);
  });
  api.onError((error, c) => problemResponse(error, logOf(services, c.req.raw)));
  return api;
}
