import { apps, appTokens, devices, users, userTokens } from "@fieldcase/db";
import { and, eq, gt, sql } from "drizzle-orm";
import { type Caller, missingAppToken, type RequestFacts } from "../callers/caller.ts";
import { prepared } from "../database/prepared.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { userColumns } from "../users/schemas.ts";
import { hashSecret } from "./secrets.ts";
import { invalidUserToken, presentUserToken, tokenColumns } from "./user-tokens.ts";

/** Both tokens in one statement, with no cache: a revocation holds from its commit on. */
const lookUp = prepared((db) =>
  db
    .select({
      app: {
        id: apps.id,
        name: apps.name,
        idle: apps.idle,
        renewWithin: apps.renewWithin,
        maxAge: apps.maxAge,
      },
      token: tokenColumns,
      device: {
        id: devices.id,
        ownId: devices.ownId,
        name: devices.name,
        signedInAt: devices.signedInAt,
        expiresAt: devices.expiresAt,
      },
      user: userColumns,
    })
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

/** The app is checked first, then the user. */
export async function identifyByTokens(services: Services, request: RequestFacts): Promise<Caller> {
  const { headers, responseHeaders } = request;
  const appToken = headers.get("app-token") ?? headers.get("ctoken");
  if (!appToken) return { refusal: missingAppToken() };
  const authorization = headers.get("authorization") ?? "";
  const userToken = /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? "";

  const [found] = await lookUp(services.db).execute({
    appHash: hashSecret(appToken),
    userHash: hashSecret(userToken),
    now: services.clock.now().toISOString(),
  });
  if (!found) {
    const detail =
      "This app token is wrong, revoked or expired. POST /oauth/token gives a new one.";
    return { refusal: new Problem("invalid_app_token", detail) };
  }
  const { app, token, device, user } = found;
  if (/^(Bearer)?$/i.test(authorization)) return { app };
  if (!token || !device || !user) return { app, refusal: invalidUserToken() };
  if ((headers.get("device-id") ?? device.ownId) !== device.ownId) {
    const detail = "This user token belongs to another device than Device-Id names. Sign in again.";
    return { app, refusal: new Problem("invalid_user_token", detail) };
  }

  const presented = await presentUserToken(services, { secret: userToken, token, device, app });
  if (presented instanceof Problem) return { app, refusal: presented };
  responseHeaders.set("User-Token-Expires", presented.expiresAt.toISOString());
  if (presented.successor) responseHeaders.set("User-Token", presented.successor);
  return { app, device, user };
}
