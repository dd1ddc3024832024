import { setTimeout as sleep } from "node:timers/promises";
import { interruption } from "../interruption.ts";
import { expectAnswer } from "../load/answer.ts";
import { Connection } from "../load/connection.ts";
import type { Target } from "../load/turn.ts";
import type { Phone } from "./team.ts";

/** A search indexes what is left, and answers 503 if that takes long. */
export async function awaitIndex({ url }: Target, { headers }: Phone, code: string): Promise<void> {
  using connection = await Connection.open(url);
  const deadline = Date.now() + 30 * 60_000;
  const path = `/api/v1/cases/${code}?q=water&limit=1`;
  for (;;) {
    const answer = await connection.send({ method: "GET", path, headers });
    if (answer.status !== 503 || Date.now() > deadline) return expectAnswer(answer, 200);
    await sleep(50, undefined, { signal: interruption });
  }
}
