import { apps, appTokens, devices, users, userTokens } from "@fieldcase/db";
import { and, eq, gt, sql } from "drizzle-orm";
import { callingAppColumns } from "../apps/calling-app.ts";
import { prepared } from "../database/prepared.ts";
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

const byBothTokens = prepared((db) =>
  db
    .select(columns)
    .from(appTokens)
    .innerJoin(apps, eq(apps.id, appTokens.appId))
    .leftJoin(userTokens, eq(userTokens.hash, sql.placeholder("userHash")))
    .leftJoin(devices, and(eq(devices.id, userTokens.deviceId), eq(devices.appId, apps.id)))
    .leftJoin(users, eq(users.id, devices.userId))
    .where(
      and(
        eq(appTokens.hash, sql.placeholder("appHash")),
        gt(appTokens.expiresAt, sql.placeholder("now")),
      ),
    )
    .prepare("identify_by_tokens"),
);

const byDeviceToken = prepared((db) =>
  db
    .select(columns)
    .from(userTokens)
    .innerJoin(devices, eq(devices.id, userTokens.deviceId))
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(eq(userTokens.hash, sql.placeholder("hash")))
    .prepare("find_device_token"),
);

type Row<Query extends (...args: never[]) => { execute(): Promise<unknown[]> }> = Awaited<
  ReturnType<ReturnType<Query>["execute"]>
>[number];

/** A user, refresh or access token, with its device, user and app. */
export type DeviceToken = Row<typeof byDeviceToken>;

export async function findDeviceToken(
  { db }: Services,
  secret: string,
): Promise<DeviceToken | undefined> {
  const [found] = await byDeviceToken(db).execute({ hash: hashSecret(secret) });
  return found;
}

/** The app token's app, and the device where the other token is one of that app's. */
export async function findTokens(
  { db, clock }: Services,
  appToken: string,
  deviceToken: string,
): Promise<Row<typeof byBothTokens> | undefined> {
  const [found] = await byBothTokens(db).execute({
    appHash: hashSecret(appToken),
    userHash: hashSecret(deviceToken),
    now: clock.now().toISOString(),
  });
  return found;
}
