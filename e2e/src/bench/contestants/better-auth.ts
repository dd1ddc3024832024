import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { expectAnswer } from "../load/answer.ts";
import { inTurn } from "../load/in-turn.ts";
import { type Contestant, connections } from "../load/turn.ts";
import { installPeer } from "../programs/install-peer.ts";
import type { Installation } from "../programs/installation.ts";
import { startProgram, stopWithBenchmark } from "../programs/start-program.ts";

export const betterAuthPackages = ["better-auth@1.7.30", "pg@8.23.1"];

export type BetterAuth = AsyncDisposable & { request(): Promise<Contestant> };

export async function startBetterAuth(installation: Installation): Promise<BetterAuth> {
  const program = await startProgram({
    folder: installation.folder,
    name: "better-auth",
    args: [...stopWithBenchmark, join(import.meta.dirname, "../programs/better-auth-server.ts")],
    env: {
      PEER_FOLDER: await installPeer(...betterAuthPackages),
      DATABASE_URL: await installation.addDatabase("better_auth"),
    },
  });
  const { url, pid } = program;

  async function signUp(): Promise<{ email: string; headers: string }> {
    const email = `${randomUUID()}@example.org`;
    const response = await fetch(`${url}/api/auth/sign-up/email`, {
      method: "POST",
      headers: { "Content-Type": "application/json", Origin: url },
      body: JSON.stringify({ email, name: "Made-up user", password: randomUUID() }),
    });
    if (!response.ok) throw new Error(`Better Auth refused a sign-up: ${await response.text()}`);
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    return { email, headers: `Cookie: ${cookies.join("; ")}\r\n` };
  }

  return {
    ...program,
    async request() {
      const users = await Promise.all(Array.from({ length: connections }, signUp));
      return {
        target: { ...installation.target, name: "Better Auth", url, pid },
        async step(connection, lane) {
          const { email, headers } = inTurn(users, lane);
          const path = "/api/auth/get-session";
          // Without a session it answers 200 too, but names no user.
          expectAnswer(await connection.send({ method: "GET", path, headers }), 200, email);
        },
      };
    },
  };
}
