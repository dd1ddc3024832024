import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expectAnswer, parseAnswer } from "../load/answer.ts";
import type { Connection } from "../load/connection.ts";
import { inLanes } from "../load/in-lanes.ts";
import type { Contestant, Target } from "../load/turn.ts";
import { installPeer } from "../programs/install-peer.ts";
import { startProgram, stopWithBenchmark } from "../programs/start-program.ts";
import type { Sample } from "../sample/sample.ts";
import { editedCases, editsAt, expectStored } from "./edited-cases.ts";
import { puller } from "./puller.ts";

export const pouchdbPackage = "pouchdb-server@4.2.0";

export type Pouchdb = AsyncDisposable & Target;

type Document = { _id: string; _rev: string };

/** On LevelDB, open to everybody and without its log of requests. */
export async function startPouchdb(scratch: string): Promise<Pouchdb> {
  const installed = await installPeer(pouchdbPackage);
  const folder = join(scratch, "pouchdb");
  await mkdir(folder);
  await writeFile(join(folder, "config.json"), JSON.stringify({ log: { level: "warning" } }));
  // It takes port 0 for no port at all.
  const port = await freePort();
  const bin = join(installed, "node_modules/pouchdb-server/bin/pouchdb-server");
  const args = [...stopWithBenchmark, bin, "--port", String(port), "--no-stdout-logs"];
  const name = "pouchdb-server";
  return { name, ...(await startProgram({ folder, name, args, url: `http://127.0.0.1:${port}` })) };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Creates a database, and gives the way to put a document's next revision into it. */
async function addDatabase(target: Target, sample: Sample, name: string, ids: string[]) {
  await inLanes(target.url, [`/${name}`], async (connection, path) =>
    expectAnswer(await connection.send({ method: "PUT", path, body: [] }), 201),
  );
  const revs = new Map<string, string>();
  async function put(connection: Connection, id: string, revision: number): Promise<void> {
    const head = Buffer.from(revs.has(id) ? `{"_rev":"${revs.get(id)}",` : "{");
    const body = [head, ...sample.members(editsAt(revision)), Buffer.from("}")];
    const answer = await connection.send({ method: "PUT", path: `/${name}/${id}`, body });
    revs.set(id, parseAnswer<{ rev: string }>(answer, 201).rev);
  }
  await inLanes(target.url, ids, (connection, id) => put(connection, id, 1));
  return put;
}

function unwrap({ _id, _rev, ...data }: Document) {
  return { id: _id, revision: Number.parseInt(_rev, 10), data };
}

export async function pouchdbUpload(target: Target, sample: Sample): Promise<Contestant> {
  const cases = editedCases();
  const ids = cases.all.map(({ id }) => id);
  const put = await addDatabase(target, sample, "uploads", ids);
  return {
    target,
    step(connection, lane) {
      const one = cases.next(lane);
      return put(connection, one.id, ++one.revision);
    },
    verify: () =>
      inLanes(target.url, cases.all, async (connection, one) => {
        const answer = await connection.send({ method: "GET", path: `/uploads/${one.id}` });
        expectStored(sample, one, unwrap(parseAnswer(answer, 200)));
      }),
  };
}

export async function pouchdbPull(
  target: Target,
  sample: Sample,
  ids: string[],
): Promise<Contestant> {
  await addDatabase(target, sample, "pull", ids);
  type Page = { results: { doc: Document }[]; last_seq: number };
  return puller(target, sample, ids, async (connection, _, limit, since = "0") => {
    const path = `/pull/_changes?include_docs=true&limit=${limit}&since=${since}`;
    const page = parseAnswer<Page>(await connection.send({ method: "GET", path }), 200);
    const cases = page.results.map(({ doc }) => unwrap(doc));
    return { cases, cursor: String(page.last_seq), more: cases.length === limit };
  });
}
