import { browserSessions, devices } from "@fieldcase/db";
import { and, eq, isNull, type SQL } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { CallingDevice, Context } from "./caller.ts";

/** A transfer can last for hours after its tokens were checked, and a revocation must end it. */
export async function requireStillSignedIn({ db, caller }: Context): Promise<void> {
  const { device, sessionId } = caller;
  const signIns = device
    ? await db.$count(devices, sameSignIn(device))
    : sessionId && (await db.$count(browserSessions, eq(browserSessions.id, sessionId)));
  if (signIns !== 0) return;
  const code = device ? "invalid_user_token" : "authentication_required";
  throw new Problem(code, "You were signed out while this request was under way. Sign in again.");
}

/** A device that signs in again keeps its row. */
function sameSignIn({ id, signedInAt }: CallingDevice): SQL | undefined {
  return and(eq(devices.id, id), eq(devices.signedInAt, signedInAt), isNull(devices.signedOutAt));
}

const promptMs = 1000;

/** So that a sender who holds a body back cannot write long after being cut off. */
export async function whileSignedIn<Body>(ctx: Context, reading: Promise<Body>): Promise<Body> {
  const start = ctx.clock.now().getTime();
  const body = await reading;
  if (ctx.clock.now().getTime() - start >= promptMs) await requireStillSignedIn(ctx);
  return body;
}
