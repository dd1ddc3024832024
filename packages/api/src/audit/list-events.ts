import { actionsNamed, normalizeEmail } from "@fieldcase/core";
import { apps, auditEvents, cases, users } from "@fieldcase/db";
import { and, eq, or, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { cutPage, decodeCursor } from "../database/paging.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { type AuditInput, type EventPage, instantInput } from "./schemas.ts";
import { selectEvents } from "./select-events.ts";

const position = z.tuple([instantInput, z.string().regex(/^\d{1,18}$/)]);

export async function listEvents(services: Services, input: AuditInput): Promise<EventPage> {
  const { since, before, limit } = input;
  const after = input.cursor ? decodeCursor(input.cursor, position) : undefined;
  const [narrowest = [undefined], ...others] = await filtersOf(services, input);
  const { at, id } = auditEvents;
  const where = and(
    ...others.map((alternatives) => or(...alternatives)),
    since ? sql`${at} >= ${since}::timestamptz` : undefined,
    before ? sql`${at} < ${before}::timestamptz` : undefined,
    after && sql`(${at}, ${id}) < (${after[0]}::timestamptz, ${after[1]}::bigint)`,
  );
  const found = await selectEvents(services, { anyOf: narrowest, where, limit: limit + 1 });
  const { rows, cursor } = cutPage(found, limit, (event) => [event.at, event.id]);
  return { events: rows, cursor };
}

/** Each filter as its alternatives, from the one that usually matches fewest events. */
async function filtersOf(services: Services, input: AuditInput): Promise<SQL[][]> {
  const { action, device } = input;
  const caseId = input.case && (await idOf(services, "case", input.case));
  const person = input.person && (await idOf(services, "person", normalizeEmail(input.person)));
  const app = input.app && (await idOf(services, "app", input.app));
  return [
    caseId && [eq(auditEvents.caseId, caseId)],
    device && [eq(auditEvents.deviceId, device), eq(auditEvents.actorDeviceId, device)],
    person && [eq(auditEvents.userId, person), eq(auditEvents.actorId, person)],
    action && actionsNamed(action).map((named) => eq(auditEvents.action, named)),
    app && [eq(auditEvents.appId, app)],
  ].filter((filter) => Array.isArray(filter));
}

const handles = {
  case: { table: cases, column: cases.code, missing: "There is no case with this code." },
  person: { table: users, column: users.email, missing: "There is no user with this email." },
  app: { table: apps, column: apps.clientId, missing: "There is no app with this client id." },
};

/** A mistyped name is an error, as an empty list would say that nothing happened. */
async function idOf({ db }: Services, kind: keyof typeof handles, name: string): Promise<string> {
  const { table, column, missing } = handles[kind];
  const [row] = await db.select({ id: table.id }).from(table).where(eq(column, name));
  const id = row?.id ?? uuidInput.safeParse(name).data;
  if (!id) throw new Problem("not_found", missing);
  return id;
}

type Choices = {
  people: { id: string; name: string; email: string }[];
  apps: { id: string; name: string }[];
};

/** Everybody and every app that the log can be filtered by, suspended ones too. */
export async function listChoices({ db }: Services): Promise<Choices> {
  const person = { id: users.id, name: users.name, email: users.email };
  return {
    people: await db.select(person).from(users).orderBy(users.name),
    apps: await db.select({ id: apps.id, name: apps.name }).from(apps).orderBy(apps.name),
  };
}
