import { resolve } from "node:path";
import type { MailSettings, MapTiles, S3Settings } from "@fieldcase/api";
import type { Command } from "commander";
import type { TlsFiles } from "../serving/tls.ts";
import { SettingReader } from "./setting-reader.ts";

/** What every command needs to know. */
export interface Settings {
  dataDir: string;
  databaseUrl: string | undefined;
  poolSize: number | undefined;
  logLevel: string;
  publicUrl: string | undefined;
  mail: MailSettings | undefined;
  secretKey: string | undefined;
  s3: S3Settings | undefined;
  json: boolean;
}

export interface ServeSettings extends Settings {
  host: string;
  port: number;
  demo: boolean;
  rateLimit: boolean;
  tls: TlsFiles | undefined;
  trustedProxies: string[];
  allowHttp: boolean;
  mapTiles: MapTiles | undefined;
  metrics: { host: string; port: number } | undefined;
}

export function readSettings(command: Command): Settings {
  const reader = new SettingReader();
  return reader.checked(readShared(reader, command));
}

export function readServeSettings(command: Command): ServeSettings {
  const reader = new SettingReader();
  const flags = command.opts();
  return reader.checked({
    ...readShared(reader, command),
    host: reader.read("FIELDCASE_HOST", ["--host", flags.host]) ?? "127.0.0.1",
    port: reader.read("FIELDCASE_PORT", ["--port", flags.port]) ?? 3000,
    demo: flags.demo === true,
    tls: readTlsFiles(reader, flags),
    mapTiles: readMapTiles(reader),
    metrics: readMetrics(reader),
    trustedProxies: reader.read("FIELDCASE_TRUSTED_PROXIES") ?? [],
    allowHttp: flags.allowHttp === true || reader.read("FIELDCASE_ALLOW_HTTP") === "on",
    rateLimit: reader.read("FIELDCASE_RATE_LIMIT", ["--rate-limit", flags.rateLimit]) !== "off",
  });
}

function readShared(reader: SettingReader, command: Command): Settings {
  const { dataDir, json } = command.optsWithGlobals();
  return {
    dataDir: resolve(
      reader.read("FIELDCASE_DATA_DIR", ["--data-dir", dataDir]) ?? "fieldcase-data",
    ),
    databaseUrl: reader.read("DATABASE_URL"),
    poolSize: reader.read("FIELDCASE_POOL_SIZE"),
    logLevel: reader.read("FIELDCASE_LOG_LEVEL") ?? "info",
    publicUrl: reader.read("FIELDCASE_PUBLIC_URL"),
    mail: readMail(reader),
    secretKey: reader.read("FIELDCASE_SECRET_KEY"),
    s3: readS3(reader),
    json: json === true,
  };
}

function readMail(reader: SettingReader): MailSettings | undefined {
  const smtpUrl = reader.read("FIELDCASE_SMTP_URL");
  if (!process.env.FIELDCASE_SMTP_URL) return undefined;
  const from = reader.readFor("FIELDCASE_SMTP_URL", "FIELDCASE_MAIL_FROM");
  // For the links in mails.
  reader.readFor("FIELDCASE_SMTP_URL", "FIELDCASE_PUBLIC_URL");
  return smtpUrl && from ? { smtpUrl, from } : undefined;
}

function readS3(reader: SettingReader): S3Settings | undefined {
  // With any of them set, falling back to the disk would put images where nobody expects them.
  const given = Object.keys(process.env).find(
    (name) => name.startsWith("FIELDCASE_S3_") && process.env[name],
  );
  if (!given) return undefined;
  const endpoint = reader.readFor(given, "FIELDCASE_S3_ENDPOINT");
  const bucket = reader.readFor(given, "FIELDCASE_S3_BUCKET");
  const region = reader.read("FIELDCASE_S3_REGION") ?? "us-east-1";
  const accessKeyId = reader.readFor(given, "FIELDCASE_S3_ACCESS_KEY_ID");
  const secretAccessKey = reader.readFor(given, "FIELDCASE_S3_SECRET_ACCESS_KEY");
  if (!endpoint || !bucket || !accessKeyId || !secretAccessKey) return undefined;
  return { endpoint, bucket, region, accessKeyId, secretAccessKey };
}

function readMapTiles(reader: SettingReader): MapTiles | undefined {
  const url = reader.read("FIELDCASE_MAP_TILES");
  if (!url) return undefined;
  const attribution = reader.read("FIELDCASE_MAP_ATTRIBUTION");
  return { url, attribution: attribution ?? `Tiles from ${new URL(url).hostname}` };
}

function readMetrics(reader: SettingReader): ServeSettings["metrics"] {
  const host = reader.read("FIELDCASE_METRICS_HOST");
  const port = host
    ? reader.readFor("FIELDCASE_METRICS_HOST", "FIELDCASE_METRICS_PORT")
    : reader.read("FIELDCASE_METRICS_PORT");
  return port === undefined ? undefined : { host: host ?? "127.0.0.1", port };
}

function readTlsFiles(reader: SettingReader, flags: Record<string, unknown>): TlsFiles | undefined {
  const cert = reader.read("FIELDCASE_TLS_CERT", ["--tls-cert", flags.tlsCert]);
  const key = reader.read("FIELDCASE_TLS_KEY", ["--tls-key", flags.tlsKey]);
  if (cert && key) return { cert, key };
  if (cert || key) {
    reader.refuse("--tls-cert (FIELDCASE_TLS_CERT) and --tls-key (FIELDCASE_TLS_KEY) go together.");
  }
  return undefined;
}
