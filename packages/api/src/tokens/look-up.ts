import { apps, appTokens, devices, users, userTokens } from "@fieldcase/db";
import { and, eq, gt, sql } from "drizzle-orm";
import { callingAppColumns } from "../apps/calling-app.ts";
import { batched } from "../database/batched.ts";
import { listOf, prepared, type RowOf, rowsOf } from "../database/prepared.ts";
import type { Services } from "../services.ts";
import { userColumns } from "../users/schemas.ts";
import { hashSecret } from "./secrets.ts";

// Each look-up is one statement, with no cache: a revocation holds from its commit on.

const columns = {
  app: callingAppColumns,
  token: {
    hash: userTokens.hash,
    kind: userTokens.kind,
    predecessorHash: userTokens.predecessorHash,
    successorSeed: userTokens.successorSeed,
    supersededAt: userTokens.supersededAt,
    scope: userTokens.scope,
    expiresAt: userTokens.expiresAt,
  },
  device: {
    id: devices.id,
    ownId: devices.ownId,
    name: devices.name,
    appVersion: devices.appVersion,
    grant: devices.grant,
    scope: devices.scope,
    keyThumbprint: devices.keyThumbprint,
    signedInAt: devices.signedInAt,
    lastSeenAt: devices.lastSeenAt,
    expiresAt: devices.expiresAt,
  },
  user: userColumns,
};

const asked = rowsOf("asked", { appHash: "text", userHash: "text" });

const byBothTokens = prepared((db) =>
  db
    .select({ ...columns, place: sql`${asked.place}`.mapWith(Number) })
    .from(appTokens)
    .innerJoin(asked.table, eq(appTokens.hash, asked.appHash))
    .innerJoin(apps, eq(apps.id, appTokens.appId))
    .leftJoin(userTokens, eq(userTokens.hash, asked.userHash))
    .leftJoin(devices, and(eq(devices.id, userTokens.deviceId), eq(devices.appId, apps.id)))
    .leftJoin(users, eq(users.id, devices.userId))
    .where(gt(appTokens.expiresAt, sql.placeholder("now"))),
);

const byDeviceToken = prepared((db) =>
  db
    .select(columns)
    .from(userTokens)
    .innerJoin(devices, eq(devices.id, userTokens.deviceId))
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(eq(userTokens.hash, sql.placeholder("hash"))),
);

/** A user, refresh or access token, with its device, user and app. */
export type DeviceToken = RowOf<typeof byDeviceToken>;

export async function findDeviceToken(
  { db }: Services,
  secret: string,
): Promise<DeviceToken | undefined> {
  const [found] = await byDeviceToken(db, { hash: hashSecret(secret) });
  return found;
}

type BothTokens = RowOf<typeof byBothTokens> | undefined;

const byPairs = batched(async ({ db, clock }, pairs: readonly [string, string][]) => {
  const rows = await byBothTokens(db, {
    appHash: listOf(pairs.map(([appHash]) => appHash)),
    userHash: listOf(pairs.map(([, userHash]) => userHash)),
    now: clock.now().toISOString(),
  });
  const found: BothTokens[] = pairs.map(() => undefined);
  for (const row of rows) found[row.place - 1] = row;
  return found;
});

/** The app token's app, and the device where the other token is one of that app's. */
export function findTokens(
  services: Services,
  appToken: string,
  deviceToken: string,
): Promise<BothTokens> {
  return byPairs(services, [hashSecret(appToken), hashSecret(deviceToken)]);
}
