import { expect, test } from "vitest";
import { createApi } from "../src/index.ts";
import { send, startServer } from "./harness/index.ts";

async function served() {
  const server = await startServer();
  const { body: document } = await send(`${server.url}/api/v1/openapi.json`, "GET", {});
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method: method.toUpperCase(),
    })),
  );
  return { server, document, operations };
}

test("the document describes every route that is served, and no other", async () => {
  const { server, operations } = await served();
  const routes = createApi(server.services).routes.filter(({ method }) => method !== "ALL");
  const line = ({ method, path }) => `${method} ${path.replace(/:(\w+)/g, "{$1}")}`;
  expect(operations.map(line).sort()).toEqual(routes.map(line).sort());
});

test("each operation has a name of its own, a summary and its path's parameters", async () => {
  const { operations } = await served();
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { path, summary, parameters = [] } of operations) {
    expect(summary, path).toBeTruthy();
    const declared = parameters.filter((each) => each.in === "path").map(({ name }) => `{${name}}`);
    expect(declared.sort(), path).toEqual((path.match(/\{\w+\}/g) ?? []).sort());
  }
});

test("every $ref resolves, to a schema with a real name", async () => {
  const { document } = await served();
  const refs = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, ref]) => ref);
  expect(refs).toContain("#/components/schemas/Case");
  for (const ref of new Set(refs)) {
    expect(ref).toMatch(/^#\/components\/\w+\/[A-Z]\w+$/);
    expect(document).toHaveProperty(ref.split("/").slice(1));
  }
});

test("each operation that is said to need an app token refuses a call without one", async () => {
  const { server, operations } = await served();
  const guarded = operations.filter(({ path }) => /^\/api\/v1\/(?!openapi)/.test(path));
  expect(guarded).not.toEqual([]);
  for (const { method, path, security } of guarded) {
    expect(security[0], path).toHaveProperty("appToken");
    const { status, body } = await send(server.url + path.replace(/\{\w+\}/g, "1"), method, {});
    if (method === "HEAD") expect(status, path).toBe(401);
    else expect(body.code, `${method} ${path}`).toBe("invalid_app_token");
  }
});

test("docs/openapi.json is what the server serves; `vitest run openapi -u` updates it", async () => {
  const text = `${JSON.stringify((await served()).document, null, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../../../docs/openapi.json");
});
