import type { AuditAction, AuditDetail } from "@fieldcase/core";
import { auditEvents } from "@fieldcase/db";
import type { Services } from "../services.ts";

/** A request's context, or bare services where the server acts by itself. */
export type AuditContext = Services & {
  caller?: { user?: { id: string }; device?: { id: string }; app?: { id: string } };
  request?: object & { address?: string };
  /** The actor's reason for every event of an act that leaves several. */
  reason?: string;
};

/** What an act was done to, and why. */
export type AuditSubject = {
  userId?: string | null;
  deviceId?: string | null;
  /** By default, the app that the caller used. */
  appId?: string | null;
  caseId?: string | null;
  /** In the actor's own words. */
  reason?: string | null;
  detail?: AuditDetail;
};

/** Call it in the act's transaction, so that there is no act without its event, nor the reverse. */
export async function audit(
  ctx: AuditContext,
  action: AuditAction,
  { reason = ctx.reason, ...subject }: AuditSubject = {},
): Promise<void> {
  await ctx.db.insert(auditEvents).values({
    ...subject,
    at: ctx.clock.now(),
    action,
    actorId: ctx.caller?.user?.id,
    actorDeviceId: ctx.caller?.device?.id,
    address: ctx.request?.address || null,
    appId: subject.appId ?? ctx.caller?.app?.id,
    reason: reason ? { text: reason } : null,
  });
}
