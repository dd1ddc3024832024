import { appsRouter } from "./apps/router.ts";
import { auditRouter } from "./audit/router.ts";
import { browserSessionsRouter } from "./browser-sessions/router.ts";
import { casePeopleRouter } from "./case-people/router.ts";
import { casesRouter } from "./cases/router.ts";
import { configurationsRouter } from "./configurations/router.ts";
import { devicesRouter, sessionsRouter } from "./devices/router.ts";
import { exportsRouter } from "./exports/router.ts";
import { changesRouter } from "./feed/router.ts";
import { heldEditsRouter } from "./held-edits/router.ts";
import { liveRouter } from "./live/router.ts";
import { locksRouter } from "./locks/router.ts";
import { mapRouter } from "./map/router.ts";
import { oauthRouter } from "./oauth/router.ts";
import { overviewRouter } from "./overview/router.ts";
import { pairingRouter } from "./pairing/router.ts";
import { reviewRouter } from "./review/router.ts";
import { revisionsRouter } from "./revisions/router.ts";
import { tokensRouter } from "./tokens/router.ts";
import { totpRouter } from "./totp/router.ts";
import { createCallerFactory, router } from "./trpc/procedures.ts";
import { setupRouter, usersRouter } from "./users/router.ts";

export const appRouter = router({
  apps: appsRouter,
  audit: auditRouter,
  browserSessions: browserSessionsRouter,
  casePeople: casePeopleRouter,
  cases: casesRouter,
  changes: changesRouter,
  configurations: configurationsRouter,
  devices: devicesRouter,
  exports: exportsRouter,
  heldEdits: heldEditsRouter,
  live: liveRouter,
  locks: locksRouter,
  map: mapRouter,
  oauth: oauthRouter,
  overview: overviewRouter,
  pairing: pairingRouter,
  review: reviewRouter,
  revisions: revisionsRouter,
  sessions: sessionsRouter,
  setup: setupRouter,
  tokens: tokensRouter,
  totp: totpRouter,
  users: usersRouter,
});

export type AppRouter = typeof appRouter;

export const createCaller = createCallerFactory(appRouter);
