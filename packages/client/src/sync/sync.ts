import { listCases } from "../cases/view.ts";
import type { Account } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { makingRoom } from "../photos/photos.ts";
import { signInRequired } from "../sign-in/call-api.ts";
import type { SyncOptions, SyncReport } from "../types.ts";
import { backOff, pausedUntil } from "./back-off.ts";
import { type Run, runSync } from "./run.ts";

type Ending = Pick<SyncReport, "outcome" | "retryAt" | "error">;

export function notSignedIn(error: ClientError): SyncReport {
  const counts = { sent: 0, received: 0, photos: 0, unsent: 0, needAttention: 0 };
  return { outcome: "sign_in_required", error, ...counts };
}

export async function sync(account: Account, options: SyncOptions): Promise<SyncReport> {
  const run: Run = {
    account: { ...account, signal: options.signal },
    tell: (progress) => options.onProgress?.(progress),
    counts: { sent: 0, received: 0, photos: 0 },
    failures: new Map(),
  };
  const ending = await attempt(run, options.force);
  const states = (await listCases(account)).map(({ state }) => state.kind);
  const unsent = states.filter((kind) => kind === "unsent").length;
  const needAttention = states.filter((kind) => kind !== "synced").length - unsent;
  return { ...ending, ...run.counts, unsent, needAttention };
}

async function attempt(run: Run, force: boolean | undefined): Promise<Ending> {
  const { account } = run;
  const { records, keys, app } = account;
  if (!(await records.get(app.signIn))?.tokens) {
    return { outcome: "sign_in_required", error: signInRequired() };
  }
  const pause = await records.get(keys.pause);
  const retryAt = pause && pausedUntil(pause, account.now(), force);
  if (retryAt)
    return { outcome: "retry", retryAt, error: new ClientError(pause.code, pause.message) };
  try {
    await makingRoom(account, () => runSync(run));
  } catch (error) {
    if (!(error instanceof ClientError) || error.code === "storage_full") throw error;
    if (error.code === "aborted") return { outcome: "aborted", error };
    if (error.code === "sign_in_required" || error.code === "user_changed") {
      return { outcome: "sign_in_required", error };
    }
    return { outcome: "retry", retryAt: await backOff(account, error), error };
  }
  if (pause) await records.update(keys.pause, () => undefined);
  return { outcome: "done" };
}
