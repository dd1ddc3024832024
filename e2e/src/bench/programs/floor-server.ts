import { hash } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import postgres from "postgres";

// The least that a server on Node and PostgreSQL can do for these requests. postgres.js prepares
// each statement, and keeps its default of ten connections.
const sql = postgres(process.env.DATABASE_URL ?? "");

function readBody(request: IncomingMessage): Promise<string> {
  const pieces: Buffer[] = [];
  return new Promise((resolve, reject) => {
    request.on("data", (piece) => pieces.push(piece));
    request.on("end", () => resolve(Buffer.concat(pieces).toString()));
    request.on("error", reject);
  });
}

async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  const token = request.headers.authorization?.slice("Bearer ".length) ?? "";
  const [user] = await sql`
    select user_id as id from tokens where hash = ${hash("sha256", token)} and expires_at > now()`;
  if (!user) return [401, {}];
  if (request.method === "GET") return [200, { user }];

  const id = request.url?.slice("/cases/".length) ?? "";
  const { baseRevision, data } = JSON.parse(await readBody(request));
  const [stored] = await sql`select owner_id, revision, data from cases where id = ${id}`;
  if (!stored || stored.owner_id !== user.id) return [404, {}];
  if (stored.revision !== baseRevision) return [409, { case: stored }];
  const [written] = await sql`
    update cases set data = ${sql.json(data)}, revision = revision + 1
    where id = ${id} and revision = ${baseRevision} returning id, revision`;
  return written ? [200, { outcome: "updated", case: written }] : [409, {}];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request).catch((error) => [500, String(error)] as const);
  response.statusCode = status;
  response.setHeader("Content-Type", "application/json");
  response.end(JSON.stringify(body));
}).listen(0, "127.0.0.1", () => {
  console.log(`The floor is ready at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
