import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { createServices, diskImageStore, type Services, s3ImageStore } from "@fieldcase/api";
import { rootCause } from "../terminal/root-cause.ts";
import { requireUsableBucket } from "./bucket.ts";
import { openDatabase } from "./database.ts";
import { openLog } from "./log.ts";
import { keyOfDataDir } from "./secret-key.ts";
import type { ServeSettings, Settings } from "./settings.ts";

export interface Installation extends AsyncDisposable {
  services: Services;
}

/** Opens the data dir and the database, migrated, and builds the services on them. */
export async function openInstallation(
  settings: Settings & Partial<ServeSettings>,
  server?: Pick<Services, "log" | "observer">,
): Promise<Installation> {
  await using opened = new AsyncDisposableStack();
  const isServer = server !== undefined;
  const log = server?.log ?? openLog(settings.logLevel, { isServer });
  const images = join(settings.dataDir, "images");
  try {
    await mkdir(settings.dataDir, { recursive: true });
    await mkdir(images, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new Error(`Cannot use the data dir ${settings.dataDir}: ${rootCause(error)}`);
  }

  if (settings.s3) await requireUsableBucket(settings.s3, log);

  const secretKey = settings.secretKey ?? (await keyOfDataDir(settings.dataDir));

  const database = await openDatabase(opened, settings, { log, isServer });

  const services = createServices({
    ...database,
    imageStore: settings.s3 ? s3ImageStore(settings.s3, images) : diskImageStore(images),
    log,
    observer: server?.observer,
    settings: {
      rateLimit: settings.rateLimit ?? true,
      publicUrl: settings.publicUrl,
      mail: settings.mail,
      secretKey,
      mapTiles: settings.mapTiles,
      trustedProxies: settings.trustedProxies ?? [],
      allowHttp: settings.allowHttp ?? false,
    },
  });
  opened.defer(async () => services.mailer?.finish());
  const kept = opened.move();
  return { services, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
