import { type AuditEvent, type EventAction, hasRole, type Person } from "@fieldcase/core";
import { auditEvents, cases, heldEdits, revisions } from "@fieldcase/db";
import { and, type Column, desc, eq, inArray, isNotNull, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { type EventPage, instantInput } from "../audit/schemas.ts";
import { namedCase, selectEvents } from "../audit/select-events.ts";
import type { UserContext } from "../callers/caller.ts";
import { cutPage, decodeCursor, type PageInput } from "../database/paging.ts";
import type { Services } from "../services.ts";
import { getDevice, type OverseenDevice } from "./list-devices.ts";

// Three tables share one order: by time, then by a key that is unique across them. Keys put a
// renewal before the upload that caused it.
const position = z.tuple([instantInput, z.string().regex(/^[\w:-]{1,80}$/)]);

type Stretch = { device: OverseenDevice; after?: z.infer<typeof position>; limit: number };

/** What happened to a device and what it did to cases, newest first. */
export async function readTimeline(
  ctx: UserContext,
  input: PageInput & { id: string },
): Promise<EventPage> {
  const { limit } = input;
  const { device } = await getDevice(ctx, input);
  const after = input.cursor ? decodeCursor(input.cursor, position) : undefined;
  const sources = [logged, applied, held].map((read) =>
    read(ctx, { device, after, limit: limit + 1 }),
  );
  const found = (await Promise.all(sources))
    .flat()
    .sort((a, b) => (a.at + a.id < b.at + b.id ? 1 : -1));
  const { rows, cursor } = cutPage(found, limit, ({ at, id }) => [at, id]);
  return { events: rows.map((event) => asSeenBy(ctx.user, device, event)), cursor };
}

/** Where somebody else acted from is for admins alone. */
function asSeenBy(reader: Person, device: OverseenDevice, event: AuditEvent): AuditEvent {
  const byAnother = event.actor && event.actor.id !== device.user.id;
  if (!byAnother || hasRole(reader, "admin")) return event;
  return { ...event, actorDevice: null, address: null };
}

function past({ after }: Stretch, at: Column, key: SQL): SQL | undefined {
  if (!after) return undefined;
  const time = sql`${after[0]}::timestamptz`;
  return sql`${at} <= ${time} and (${at} < ${time} or ${key} < ${after[1]})`;
}

async function logged(services: Services, stretch: Stretch): Promise<AuditEvent[]> {
  const { device, limit } = stretch;
  const key = sql`('event:' || lpad(${auditEvents.id}::text, 18, '0')) collate "C"`;
  const events = await selectEvents(services, {
    anyOf: [
      eq(auditEvents.deviceId, device.id),
      and(eq(auditEvents.actorDeviceId, device.id), isNotNull(auditEvents.caseId)),
    ],
    where: past(stretch, auditEvents.at, key),
    limit,
  });
  return events.map((event) => ({ ...event, id: `event:${event.id.padStart(18, "0")}` }));
}

async function applied({ db }: Services, stretch: Stretch): Promise<AuditEvent[]> {
  const { device, limit } = stretch;
  const { caseId, revision, outcome, createdAt } = revisions;
  const key = sql<string>`('revision:' || ${caseId} || ':' || lpad(${revision}::text, 16, '0')) collate "C"`;
  const action = sql<EventAction>`'upload.' || ${outcome}`;
  const isUpload = inArray(outcome, ["created", "updated", "merged", "reverted"]);
  const rows = await db
    .select({ id: key, at: createdAt, action, case: namedCase, revision })
    .from(revisions)
    .innerJoin(cases, eq(cases.id, caseId))
    .where(and(eq(revisions.deviceId, device.id), isUpload, past(stretch, createdAt, key)))
    .orderBy(desc(createdAt), desc(key))
    .limit(limit);
  return rows.map(({ revision, ...row }) => upload(device, { ...row, detail: { revision } }));
}

async function held({ db }: Services, stretch: Stretch): Promise<AuditEvent[]> {
  const { device, limit } = stretch;
  const key = sql<string>`('held:' || ${heldEdits.id}) collate "C"`;
  const rows = await db
    .select({ id: key, at: heldEdits.createdAt, case: namedCase, status: heldEdits.status })
    .from(heldEdits)
    .innerJoin(cases, eq(cases.id, heldEdits.caseId))
    .where(and(eq(heldEdits.deviceId, device.id), past(stretch, heldEdits.createdAt, key)))
    .orderBy(desc(heldEdits.createdAt), desc(key))
    .limit(limit);
  return rows.map(({ status, ...row }) =>
    upload(device, { ...row, action: "upload.held", detail: { status } }),
  );
}

type Upload = Pick<AuditEvent, "id" | "action" | "case" | "detail"> & { at: Date };

function upload({ id, name, user, app }: OverseenDevice, facts: Upload): AuditEvent {
  return {
    ...facts,
    at: facts.at.toISOString(),
    actor: { id: user.id, name: user.name },
    actorDevice: { id, name },
    address: null,
    user: null,
    device: null,
    app,
    reason: null,
  };
}
