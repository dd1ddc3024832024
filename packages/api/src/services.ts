import type { Database } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { Meter } from "./apps/meter.ts";
import type { Questionnaire } from "./configurations/questionnaire.ts";
import type { ImageStore } from "./images/image-store.ts";
import { Lookout } from "./live/lookout.ts";
import { Mailer, type MailSettings } from "./mail/mailer.ts";
import type { Log } from "./monitoring/log.ts";
import type { Observer } from "./monitoring/observer.ts";
import type { Capacity } from "./overload/capacity.ts";
import type { PastActivity } from "./overview/activity.ts";
import { Turns } from "./throttle/turns.ts";

export type Clock = { now(): Date };

/** An XYZ tile server: `url` holds `{z}`, `{x}` and `{y}`. */
export type MapTiles = { url: string; attribution: string };

export type Settings = {
  rateLimit: boolean;
  /** The origin under which the outside world reaches the server. */
  publicUrl?: string | undefined;
  /** Addresses and ranges whose `X-Forwarded-…` headers are believed. */
  trustedProxies: string[];
  /** Serves plain HTTP to other machines. */
  allowHttp: boolean;
  /** Counts only together with `publicUrl`, from which the links in mails are made. */
  mail?: MailSettings | undefined;
  /** Encrypts TOTP secrets. */
  secretKey?: string | undefined;
  mapTiles?: MapTiles | undefined;
  capacity?: Partial<Capacity>;
};

/** Everything outside the process that the API touches. */
export type Services = {
  /** The pool, or inside `transact` the transaction. */
  db: Database;
  /** Whether the database serves at this moment. */
  checkDatabase(): Promise<boolean>;
  imageStore: ImageStore;
  clock: Clock;
  /** Within a request, its own. */
  log: Log;
  observer?: Observer | undefined;
  settings: Settings;
  /** A cache by configuration code, checked against the database's stamp at every use. */
  questionnaires: Map<string, Questionnaire>;
  pastActivity: PastActivity;
  meter: Meter;
  lookout: Lookout;
  turns: Turns;
  exportsUnderWay: Set<{ userId: string }>;
  mailer: Mailer | undefined;
};

export type ServiceOptions = Pick<Services, "db" | "imageStore" | "log" | "observer"> & {
  checkDatabase?: Services["checkDatabase"] | undefined;
  clock?: Clock;
  settings?: Partial<Settings>;
};

export function createServices(options: ServiceOptions): Services {
  const { mail, publicUrl } = options.settings ?? {};
  const clock = options.clock ?? { now: () => new Date() };
  return {
    ...options,
    checkDatabase:
      options.checkDatabase ??
      (() =>
        options.db.execute(sql`select 1`).then(
          () => true,
          () => false,
        )),
    clock,
    settings: { rateLimit: true, trustedProxies: [], allowHttp: false, ...options.settings },
    questionnaires: new Map(),
    pastActivity: {},
    meter: new Meter(options.db, options.log),
    lookout: new Lookout({ db: options.db, clock, log: options.log }),
    turns: new Turns(),
    exportsUnderWay: new Set(),
    mailer: mail && publicUrl ? new Mailer(mail, options.log) : undefined,
  };
}
