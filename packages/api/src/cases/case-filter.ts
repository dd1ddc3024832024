import type { Area } from "@fieldcase/core";
import {
  browserSessions,
  casePositions,
  cases,
  caseTerms,
  devices,
  heldEdits,
  locks,
} from "@fieldcase/db";
import { and, between, eq, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { loadQuestionnaire } from "../configurations/questionnaire.ts";
import { catchUp } from "../search/catch-up.ts";
import { matchWords } from "../search/match-words.ts";
import type { Services } from "../services.ts";
import type { FilterInput } from "./list-schemas.ts";
import { readableBy } from "./readable.ts";

/**
 * A condition on `cases` for whoever wants all of a list at once: the cases that the user may read
 * and that pass the filters. It may write to the search index, so call it outside a transaction.
 */
export async function caseFilter(ctx: UserContext, input: FilterInput): Promise<SQL | undefined> {
  await prepareFilter(ctx, input);
  const match = matchWords(input.q);
  return and(
    readableBy(ctx.user),
    filterButWords(ctx, input),
    match && sql`${cases.id} in (select ${caseTerms.caseId} from ${caseTerms} where ${match})`,
  );
}

/** Refuses an unknown configuration, and brings the index up to date if the filters need it. */
export async function prepareFilter(services: Services, input: FilterInput): Promise<void> {
  if (input.configuration !== undefined) await loadQuestionnaire(services, input.configuration);
  if (input.q || input.area) await catchUp(services);
}

export function filterButWords({ clock }: Services, input: FilterInput): SQL | undefined {
  const { configuration, status, version, owner, has, since, before, area, deleted } = input;
  const shownStatus = version === "active" ? sql`'active'` : cases.status;
  return and(
    configuration === undefined ? undefined : eq(cases.configuration, configuration),
    deleted ? isNotNull(cases.deletedAt) : isNull(cases.deletedAt),
    version === "active" ? isNotNull(cases.activeRevision) : undefined,
    status && sql`${shownStatus} = ${status}`,
    owner ? eq(cases.ownerId, owner) : undefined,
    has && sql`${cases.id} in (${has === "lock" ? lockedAt(clock.now()) : withHeldEdit(has)})`,
    since ? sql`${cases.updatedAt} >= ${since}` : undefined,
    before ? sql`${cases.updatedAt} < ${before}` : undefined,
    area &&
      sql`${cases.id} in (select ${casePositions.caseId} from ${casePositions} where ${within(area)})`,
  );
}

/** A condition on `case_positions`. */
export function within({ west, south, east, north }: Area): SQL | undefined {
  return and(between(casePositions.lon, west, east), between(casePositions.lat, south, north));
}

function withHeldEdit(kind: "conflict" | "heldEdit"): SQL {
  const reason = kind === "conflict" ? eq(heldEdits.reason, "conflict") : undefined;
  return sql`select ${heldEdits.caseId} from ${heldEdits}
    where ${and(eq(heldEdits.status, "open"), reason)}`;
}

/** Core's `lockHolds`, for all cases at once. */
function lockedAt(now: Date): SQL {
  return sql`select ${locks.caseId} from ${locks}
    left join ${devices} on ${devices.id} = ${locks.deviceId} and ${devices.signedOutAt} is null
    left join ${browserSessions} on ${browserSessions.id} = ${locks.sessionId}
    where ${locks.expiresAt} > ${now.toISOString()}
      and coalesce(${devices.expiresAt}, ${browserSessions.expiresAt}) > ${now.toISOString()}`;
}
