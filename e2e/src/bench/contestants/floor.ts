import { hash, randomUUID } from "node:crypto";
import { join } from "node:path";
import postgres from "postgres";
import { expectAnswer } from "../load/answer.ts";
import { inTurn } from "../load/in-turn.ts";
import { type Contestant, connections } from "../load/turn.ts";
import type { Installation } from "../programs/installation.ts";
import { startProgram, stopWithBenchmark } from "../programs/start-program.ts";
import type { Sample } from "../sample/sample.ts";
import { newToken } from "../seed/team.ts";
import { editedCases, editsAt, expectStored, uploadBody } from "./edited-cases.ts";

export type Floor = AsyncDisposable & {
  request: Contestant;
  upload(sample: Sample): Promise<Contestant>;
};

// The case is stored as Fieldcase stores it. Compressing it, as PostgreSQL would by default, or
// converting it to jsonb would lower the floor.
const schema = `
  create table tokens (hash text primary key, user_id uuid not null, expires_at timestamptz not null);
  create table cases (id uuid primary key, owner_id uuid not null, revision integer not null, data json not null);
  alter table cases alter column data set storage external;`;

export async function startFloor(installation: Installation): Promise<Floor> {
  await using opened = new AsyncDisposableStack();
  const DATABASE_URL = await installation.addDatabase("floor");
  const sql = opened.adopt(postgres(DATABASE_URL, { max: 1 }), (pool) => pool.end({ timeout: 5 }));
  await sql.unsafe(schema);
  const phones = Array.from({ length: connections }, () => {
    const token = newToken();
    return { userId: randomUUID(), token, headers: `Authorization: Bearer ${token}\r\n` };
  });
  for (const { token, userId } of phones) {
    await sql`insert into tokens values (${hash("sha256", token)}, ${userId}, now() + '1 day')`;
  }
  const { url, pid } = opened.use(
    await startProgram({
      folder: installation.folder,
      name: "floor",
      args: [...stopWithBenchmark, join(import.meta.dirname, "../programs/floor-server.ts")],
      env: { DATABASE_URL },
    }),
  );
  const target = { ...installation.target, name: "the floor", url, pid };

  async function upload(sample: Sample): Promise<Contestant> {
    const cases = editedCases();
    const data = sql.json(sample.data(editsAt(1)));
    for (const { id, lane } of cases.all) {
      await sql`insert into cases values (${id}, ${inTurn(phones, lane).userId}, 1, ${data})`;
    }
    return {
      target,
      async step(connection, lane) {
        const one = cases.next(lane);
        const answer = await connection.send({
          method: "POST",
          path: `/cases/${one.id}`,
          headers: inTurn(phones, lane).headers,
          body: uploadBody(sample, one.revision, editsAt(++one.revision)),
        });
        expectAnswer(answer, 200, '"outcome":"updated"');
      },
      async verify() {
        type Stored = { revision: number; data: unknown };
        for (const one of cases.all) {
          const [stored] = await sql<Stored[]>`select * from cases where id = ${one.id}`;
          expectStored(sample, one, stored);
        }
      },
    };
  }

  const kept = opened.move();
  return {
    request: {
      target,
      async step(connection, lane) {
        const { headers, userId } = inTurn(phones, lane);
        expectAnswer(await connection.send({ method: "GET", path: "/me", headers }), 200, userId);
      },
    },
    upload,
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
