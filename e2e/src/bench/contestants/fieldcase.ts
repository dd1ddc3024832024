import { randomUUID } from "node:crypto";
import { cases as caseRows, revisions } from "@fieldcase/db";
import { and, eq, gt, inArray } from "drizzle-orm";
import { expectAnswer, parseAnswer } from "../load/answer.ts";
import type { Connection } from "../load/connection.ts";
import { inLanes } from "../load/in-lanes.ts";
import { inTurn } from "../load/in-turn.ts";
import { type Contestant, connections } from "../load/turn.ts";
import type { Installation } from "../programs/installation.ts";
import { editedAnswers, type Sample } from "../sample/sample.ts";
import { awaitIndex } from "../seed/await-index.ts";
import type { Phone, Team } from "../seed/team.ts";
import {
  type EditedCase,
  editedCases,
  editsAt,
  expectStored,
  staleEditsFor,
  uploadBody,
} from "./edited-cases.ts";
import { puller } from "./puller.ts";

export type Fieldcase = { installation: Installation; team: Team };

export function withIdempotencyKey({ headers }: Phone): string {
  return `${headers}Idempotency-Key: ${randomUUID()}\r\n`;
}

export async function fieldcaseRequest({ installation, team }: Fieldcase): Promise<Contestant> {
  const phones = await team.addPhones({ role: "member", users: connections });
  return {
    target: installation.target,
    async step(connection, lane) {
      const { headers, userId } = inTurn(phones, lane);
      const answer = await connection.send({ method: "GET", path: "/api/v1/me", headers });
      expectAnswer(answer, 200, userId);
    },
  };
}

async function create(connection: Connection, sample: Sample, { headers }: Phone, id: string) {
  const body = [Buffer.from(JSON.stringify({ id, data: sample.data(editsAt(1)) }))];
  const path = `/api/v1/cases/${sample.configuration.code}`;
  expectAnswer(await connection.send({ method: "POST", path, headers, body }), 201);
}

export async function fieldcaseUpload(
  { installation, team }: Fieldcase,
  sample: Sample,
  outcome: "updated" | "merged",
): Promise<Contestant> {
  const { target, db } = installation;
  const phones = await team.addPhones({ role: "member", users: connections });
  const cases = editedCases();

  async function upload(connection: Connection, one: EditedCase, expected: typeof outcome) {
    const revision = ++one.revision;
    const isStale = expected === "merged";
    const answer = await connection.send({
      method: "POST",
      path: `/api/v1/cases/${sample.configuration.code}/${one.id}`,
      headers: withIdempotencyKey(inTurn(phones, one.lane)),
      body: isStale
        ? uploadBody(sample, revision - 2, staleEditsFor(revision))
        : uploadBody(sample, revision - 1, editsAt(revision)),
    });
    const merged = isStale ? editedAnswers(editsAt(revision)) : [];
    expectAnswer(answer, 200, `"outcome":"${expected}"`, ...merged);
  }

  // A base can be stale only once there is a second revision.
  await inLanes(target.url, cases.all, async (connection, one) => {
    await create(connection, sample, inTurn(phones, one.lane), one.id);
    await upload(connection, one, "updated");
  });
  const settle = () => awaitIndex(target, inTurn(phones, 0), sample.configuration.code);
  await settle();

  return {
    target,
    step: (connection, lane) => upload(connection, cases.next(lane), outcome),
    settle,
    async verify() {
      for (const one of cases.all) {
        const [stored] = await db.select().from(caseRows).where(eq(caseRows.id, one.id));
        expectStored(sample, one, stored);
      }
      const ids = cases.all.map(({ id }) => id);
      const counted = and(inArray(revisions.caseId, ids), gt(revisions.revision, 2));
      const stored = await db.$count(revisions, and(counted, eq(revisions.outcome, outcome)));
      const answered = cases.all.reduce((sum, { revision }) => sum + revision - 2, 0);
      if (stored !== answered) {
        throw new Error(`${answered} answers said "${outcome}", but ${stored} revisions do.`);
      }
    },
  };
}

export async function fieldcasePull(
  { installation: { target }, team }: Fieldcase,
  sample: Sample,
  ids: string[],
): Promise<Contestant> {
  const phones = await team.addPhones({ role: "member", users: 1, phonesEach: connections });
  const owner = inTurn(phones, 0);
  await inLanes(target.url, ids, (connection, id) => create(connection, sample, owner, id));
  await awaitIndex(target, owner, sample.configuration.code);

  type Page = { changes: { case: { id: string; data: object } }[]; cursor: string; more: boolean };
  return puller(target, sample, ids, async (connection, lane, limit, cursor) => {
    const path = `/api/v1/changes?limit=${limit}${cursor ? `&cursor=${cursor}` : ""}`;
    const { headers } = inTurn(phones, lane);
    const page = parseAnswer<Page>(await connection.send({ method: "GET", path, headers }), 200);
    return { ...page, cases: page.changes.map((change) => change.case) };
  });
}
