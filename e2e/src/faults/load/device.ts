import { formWith } from "@fieldcase/api/testing/pictures";
import type { Answer, Case, Intent, Setback, Write } from "./ledger.ts";
import type { Call, Line, Reply } from "./line.ts";

export type Credentials = { appToken: string; email: string; password: string };

export const casesPath = "/api/v1/cases/tallies";
const asJson = { "Content-Type": "application/json" };

/** A phone that keeps the contract: each write has a key, and is repeated until it is answered. */
export class Device {
  readonly id: string;
  readonly tokens: Record<string, string>;
  readonly #line: Line;

  static async signIn(line: Line, credentials: Credentials, id: string): Promise<Device> {
    const { appToken, ...account } = credentials;
    const app = { "App-Token": appToken };
    const { userToken } = await line.json<{ userToken: string }>("/api/v1/sessions", {
      method: "POST",
      headers: { ...app, ...asJson },
      body: JSON.stringify({ ...account, device: { id } }),
    });
    return new Device(line, id, { ...app, Authorization: `Bearer ${userToken}` });
  }

  constructor(line: Line, id: string, tokens: Record<string, string>) {
    this.#line = line;
    this.id = id;
    this.tokens = tokens;
  }

  /** Leaves the id to the server, so that only the key stands between a repeat and a second case. */
  async create(photo?: string): Promise<Case> {
    const data = { name: crypto.randomUUID(), marks: [], ...(photo && { photo }) };
    const call = { method: "POST", headers: asJson, body: JSON.stringify({ data }) };
    return nextBase(await this.#write({ kind: "create", data }, casesPath, call), data);
  }

  /**
   * Replaces this device's row with a new one. Were the upload merged a second time, after a later
   * one, the row would come back.
   */
  async update(base: Case): Promise<Case> {
    const mark = { _id: crypto.randomUUID(), by: this.id };
    const marks = [...base.data.marks.filter(({ by }) => by !== this.id), mark];
    const data = { ...base.data, marks };
    const body = JSON.stringify({ baseRevision: base.revision, data });
    const call = { method: "POST", headers: asJson, body };
    const path = `${casesPath}/${base.id}`;
    return nextBase(await this.#write({ kind: "update", mark }, path, call), data);
  }

  /** Under the given id, or else one of the server's. */
  photograph(bytes: Buffer, id?: string): Promise<Answer> {
    const intent = { kind: "photo", bytes } as const;
    return id
      ? this.#write(intent, `/api/v1/images/${id}`, { method: "PUT", body: new Uint8Array(bytes) })
      : this.#write(intent, "/api/v1/images", { method: "POST", body: formWith(bytes) });
  }

  call(path: string, call: Call = {}): Promise<Reply> {
    return this.#line.insist(path, { ...call, headers: { ...this.tokens, ...call.headers } });
  }

  read<Body>(path: string, timeoutMs?: number): Promise<Body> {
    return this.#line.json(path, { headers: this.tokens, timeoutMs });
  }

  async #write(intent: Intent, path: string, call: Call): Promise<Answer> {
    const headers = { ...this.tokens, ...call.headers, "Idempotency-Key": crypto.randomUUID() };
    const setbacks: Setback[] = [];
    const send = () => this.#line.json<Answer>(path, { ...call, headers }, setbacks);
    const write: Write = { ...intent, setbacks, send };
    this.#line.ledger.writes.push(write);
    write.answer = await send();
    return write.answer;
  }
}

function nextBase(answer: Answer, sent: Case["data"]): Case {
  if (!answer.case) throw new Error(`An answer names no case: ${JSON.stringify(answer)}`);
  const { id, revision, data = sent } = answer.case;
  return { id, revision, data };
}
