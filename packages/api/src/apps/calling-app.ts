import { apps } from "@fieldcase/db";

/** What a request needs to know of its app. Read afresh each time, so a change holds at once. */
export const callingAppColumns = {
  id: apps.id,
  clientId: apps.clientId,
  name: apps.name,
  developer: apps.developer,
  scope: apps.scope,
  redirectUris: apps.redirectUris,
  origins: apps.origins,
  isPublic: apps.isPublic,
  idle: apps.idle,
  renewWithin: apps.renewWithin,
  maxAge: apps.maxAge,
  requireDpop: apps.requireDpop,
  onCopiedToken: apps.onCopiedToken,
  maxDevices: apps.maxDevices,
  minAppVersion: apps.minAppVersion,
  rateLimit: apps.rateLimit,
  suspendedAt: apps.suspendedAt,
};

export type CallingApp = Pick<typeof apps.$inferSelect, keyof typeof callingAppColumns>;
