import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { Validator } from "@seriousme/openapi-schema-validator";
import { generate } from "orval";
import { expect, onTestFinished, test } from "vitest";
import { bridges, password, send, startServer } from "./harness/index.ts";

const tsc = fileURLToPath(new URL("../../../node_modules/.bin/tsc", import.meta.url));

async function servedDocument(server) {
  return (await send(`${server.url}/api/v1/openapi.json`, "GET", {})).body;
}

/** What an app team would write. It must compile against the generated types, with no casts. */
const app = `
import * as api from "./client.ts";

export async function run(client_id: string, client_secret: string, email: string, password: string) {
  const token = await api.oauthToken({ grant_type: "client_credentials", client_id, client_secret });
  if (token.status !== 200) throw new Error(token.data.error);
  const app = { "App-Token": token.data.access_token };

  const device = { id: "generated", name: null };
  const session = await api.sessionsSignIn({ email, password, device }, { headers: app });
  if (session.status !== 201) throw new Error(session.data.detail);
  const user = { headers: { ...app, Authorization: \`Bearer \${session.data.userToken}\` } };
  const once = () => ({ "Idempotency-Key": crypto.randomUUID() });

  const created = await api.casesCreate("bridges", { data: { name: "Mill bridge" } }, once(), user);
  if (created.status !== 201) throw new Error(created.data.detail);
  const { id, revision } = created.data.case;
  const upload = (span: number) =>
    api.casesUpload("bridges", id, { baseRevision: revision, patch: { span } }, once(), user);

  const [first, late] = [await upload(12), await upload(14)];
  const feed = await api.changesList({ limit: 10 }, user);
  return {
    first: first.status === 200 ? first.data.outcome : first.data.code,
    late: late.status === 200 ? late.data.outcome : late.data.code,
    feed: feed.status === 200 ? feed.data.changes.map((change) => change.case?.data) : [],
  };
}
`;

test("a client generated from the document compiles, signs in and uploads a case", async () => {
  const server = await startServer({ configurations: [bridges] });
  const { email } = await server.addUser();
  const folder = await mkdtemp(join(tmpdir(), "fieldcase-generated-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "nodenext",
    allowImportingTsExtensions: true,
  };
  const files = {
    "openapi.json": JSON.stringify(await servedDocument(server)),
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "app.ts": app,
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);

  const output = { target: "client.ts", client: "fetch", baseUrl: server.url, headers: true };
  await generate({ input: join(folder, "openapi.json"), output }, folder);
  const compiled = await promisify(execFile)(tsc, ["-p", folder]).catch((failure) => failure);
  expect(compiled).toEqual({ stdout: "", stderr: "" });

  const { run } = await import(pathToFileURL(join(folder, "app.ts")).href);
  expect(await run(server.app.clientId, server.app.clientSecret, email, password)).toEqual({
    first: "updated",
    late: "newer_version_exists",
    feed: [{ name: "Mill bridge", span: 12 }],
  });
});

test("the document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(await servedDocument(await startServer()))).toEqual({
    valid: true,
  });
  expect(validator.version).toBe("3.1");
});

test("the document avoids the forms that generators turn into bad code", async () => {
  const document = await servedDocument(await startServer());
  const smells = {
    "a dialect of its own": (node) => "$schema" in node,
    "a JavaScript pattern": (node) => typeof node.pattern === "string",
    "a bound past 32 bits": (node) => node.maximum >= 2 ** 31 || node.minimum < -(2 ** 31),
    "a union in a union": (node) => node.anyOf?.some((side) => side.anyOf),
    "an empty part": (node) => node.allOf?.some((part) => Object.keys(part).length === 0),
    "a value without a type": (node) => ("const" in node || "enum" in node) && !node.type,
    "an unknown format": (node) =>
      typeof node.format === "string" && !/^(uuid|uri|date-time|binary|int64)$/.test(node.format),
    "a tag in another style": (node) => node.operationId && !/^[a-z]\w*$/.test(node.tags),
  };
  const found = (node, path) =>
    typeof node !== "object" || node === null
      ? []
      : [
          ...Object.keys(smells)
            .filter((smell) => smells[smell](node))
            .map((smell) => `${path}: ${smell}`),
          ...Object.entries(node).flatMap(([key, child]) => found(child, `${path}/${key}`)),
        ];
  expect(found(document, "#")).toEqual([]);
});
