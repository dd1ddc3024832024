import type { AuditEvent } from "@fieldcase/core";
import { apps, auditEvents, cases, devices, users } from "@fieldcase/db";
import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Services } from "../services.ts";

const actors = alias(users, "actors");
const actorDevices = alias(devices, "actor_devices");
const newestFirst = [desc(auditEvents.at), desc(auditEvents.id)];

/** Not the name: it is an answer, which whoever reads an event may have no right to. */
export const namedCase = { id: cases.id, code: cases.code, configuration: cases.configuration };

export type EventQuery = {
  /** Alternatives that each have an index in order of time. */
  anyOf: (SQL | undefined)[];
  where: SQL | undefined;
  limit: number;
};

/** The newest events that match, with today's names of what they name. */
export async function selectEvents(
  { db }: Services,
  { anyOf, where, limit }: EventQuery,
): Promise<AuditEvent[]> {
  // For an OR, PostgreSQL would fetch and sort every match. Each of these stops after one page.
  const candidates = anyOf.map((alternative) =>
    db
      .select({ id: auditEvents.id })
      .from(auditEvents)
      .where(and(alternative, where))
      .orderBy(...newestFirst)
      .limit(limit),
  );
  const rows = await db
    .select({
      event: auditEvents,
      actor: { id: actors.id, name: actors.name },
      actorDevice: { id: actorDevices.id, name: actorDevices.name },
      user: { id: users.id, name: users.name },
      device: { id: devices.id, name: devices.name },
      app: { id: apps.id, name: apps.name },
      case: namedCase,
    })
    .from(auditEvents)
    .leftJoin(actors, eq(actors.id, auditEvents.actorId))
    .leftJoin(actorDevices, eq(actorDevices.id, auditEvents.actorDeviceId))
    .leftJoin(users, eq(users.id, auditEvents.userId))
    .leftJoin(devices, eq(devices.id, auditEvents.deviceId))
    .leftJoin(apps, eq(apps.id, auditEvents.appId))
    .leftJoin(cases, eq(cases.id, auditEvents.caseId))
    .where(sql`${auditEvents.id} = any(array(${sql.join(candidates, sql` union all `)}))`)
    .orderBy(...newestFirst)
    .limit(limit);
  return rows.map(({ event, actor, ...named }) => ({
    id: String(event.id),
    at: event.at.toISOString(),
    action: event.action,
    // Users are never deleted, so the one actor without a row is the operator.
    actor: actor ?? (event.actorId ? { id: event.actorId, name: "The command line" } : null),
    ...named,
    address: event.address,
    reason: event.reason?.text ?? null,
    detail: event.detail ?? {},
  }));
}
