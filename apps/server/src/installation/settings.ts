import { resolve } from "node:path";
import { isRange, type MailSettings, type MapTiles, type S3Settings } from "@fieldcase/api";
import type { Command } from "commander";
import { z } from "zod";
import type { TlsFiles } from "../serving/tls.ts";
import { minKeyLength } from "./secret-key.ts";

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
}

const filled = z.string().min(1, "must not be empty");
const oneOf = (...values: string[]) => z.enum(values, `must be one of ${values.join(", ")}`);
const port = z
  .string()
  .refine((text) => /^\d+$/.test(text) && Number(text) < 65536, "must be a number from 0 to 65535")
  .transform(Number);
const poolSize = z
  .string()
  .refine((text) => /^\d{1,3}$/.test(text) && Number(text) >= 2, "must be a number from 2 to 999")
  .transform(Number);
const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, "must look like postgres://user:password@host:5432/database");
const origin = z
  .string()
  .refine(
    (text) => /^https?:\/\/[^/?#@]+\/?$/.test(text) && URL.canParse(text),
    "must look like https://cases.example.org, with no path",
  )
  .transform((text) => new URL(text).origin);
const ranges = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean))
  .refine((list) => list.every(isRange), "must list addresses or ranges: 127.0.0.1, 10.0.0.0/8");
const smtpUrl = z
  .string()
  .refine(
    (text) => /^smtps?:\/\/[^/]/.test(text) && URL.canParse(text),
    "must look like smtp://user:password@host:587 or smtps://user:password@host:465",
  );
const sender = z.string().regex(/^.*\S@\S.*$/, "must look like Fieldcase <cases@example.org>");
const secretKey = z
  .string()
  .trim()
  .min(minKeyLength, `must have ${minKeyLength} or more random characters: openssl rand -hex 32`);
// Its origin enters the Content-Security-Policy, so the host is held to what a policy can name.
const tileUrl = z
  .string()
  .refine(
    (text) =>
      /^https?:\/\/[a-z\d.-]+(:\d+)?\/\S+$/i.test(text) &&
      URL.canParse(text) &&
      ["{z}", "{x}", "{y}"].every((part) => text.includes(part)),
    "must look like https://tiles.example.org/{z}/{x}/{y}.png",
  );
const s3Endpoint = z
  .string()
  .refine(
    (text) => /^https?:\/\/[^/?#@]+(\/[\w./-]*)?$/.test(text) && URL.canParse(text),
    "must look like https://s3.example.org, without the bucket or a password",
  )
  .transform((text) => text.replace(/\/+$/, ""));
const bucket = z.string().regex(/^[a-z\d][\w.-]{2,254}$/i, "must be a bucket's name alone");
const word = z
  .string()
  .trim()
  .regex(/^[!-~]+$/, "must be ASCII without spaces");
const logLevel = oneOf("debug", "info", "warn", "error", "silent");

export function readSettings(command: Command): Settings {
  const { dataDir, json } = command.optsWithGlobals();
  return {
    dataDir: resolve(
      read(filled, "FIELDCASE_DATA_DIR", ["--data-dir", dataDir]) ?? "fieldcase-data",
    ),
    databaseUrl: read(databaseUrl, "DATABASE_URL"),
    poolSize: read(poolSize, "FIELDCASE_POOL_SIZE"),
    logLevel: read(logLevel, "FIELDCASE_LOG_LEVEL") ?? "info",
    publicUrl: read(origin, "FIELDCASE_PUBLIC_URL"),
    mail: readMailSettings(),
    secretKey: read(secretKey, "FIELDCASE_SECRET_KEY"),
    s3: readS3Settings(),
    json: json === true,
  };
}

export function readServeSettings(command: Command): ServeSettings {
  const flags = command.opts();
  return {
    ...readSettings(command),
    host: read(filled, "FIELDCASE_HOST", ["--host", flags.host]) ?? "127.0.0.1",
    port: read(port, "FIELDCASE_PORT", ["--port", flags.port]) ?? 3000,
    demo: flags.demo === true,
    tls: readTlsFiles(flags),
    mapTiles: readMapTiles(),
    trustedProxies: read(ranges, "FIELDCASE_TRUSTED_PROXIES") ?? [],
    allowHttp:
      flags.allowHttp === true || read(oneOf("on", "off"), "FIELDCASE_ALLOW_HTTP") === "on",
    rateLimit:
      read(oneOf("on", "off"), "FIELDCASE_RATE_LIMIT", ["--rate-limit", flags.rateLimit]) !== "off",
  };
}

function readMailSettings(): MailSettings | undefined {
  const url = read(smtpUrl, "FIELDCASE_SMTP_URL");
  if (!url) return undefined;
  const from = read(sender, "FIELDCASE_MAIL_FROM");
  if (from && read(origin, "FIELDCASE_PUBLIC_URL")) return { smtpUrl: url, from };
  throw new Error(
    "FIELDCASE_SMTP_URL needs FIELDCASE_MAIL_FROM, and FIELDCASE_PUBLIC_URL for the links in mails.",
  );
}

function readS3Settings(): S3Settings | undefined {
  // With any of them set, falling back to the disk would put images where nobody expects them.
  const given = Object.keys(process.env).find(
    (name) => name.startsWith("FIELDCASE_S3_") && process.env[name],
  );
  if (!given) return undefined;
  const needed = (schema: z.ZodType<string>, variable: string): string => {
    const value = read(schema, variable);
    if (value === undefined) throw new Error(`${given} needs ${variable}.`);
    return value;
  };
  return {
    endpoint: needed(s3Endpoint, "FIELDCASE_S3_ENDPOINT"),
    bucket: needed(bucket, "FIELDCASE_S3_BUCKET"),
    region: read(word, "FIELDCASE_S3_REGION") ?? "us-east-1",
    accessKeyId: needed(word, "FIELDCASE_S3_ACCESS_KEY_ID"),
    secretAccessKey: needed(filled, "FIELDCASE_S3_SECRET_ACCESS_KEY"),
  };
}

function readMapTiles(): MapTiles | undefined {
  const url = read(tileUrl, "FIELDCASE_MAP_TILES");
  if (!url) return undefined;
  const attribution = read(filled, "FIELDCASE_MAP_ATTRIBUTION");
  return { url, attribution: attribution ?? `Tiles from ${new URL(url).hostname}` };
}

function readTlsFiles(flags: Record<string, unknown>): TlsFiles | undefined {
  const cert = read(filled, "FIELDCASE_TLS_CERT", ["--tls-cert", flags.tlsCert]);
  const key = read(filled, "FIELDCASE_TLS_KEY", ["--tls-key", flags.tlsKey]);
  if (cert && key) return { cert, key };
  if (!cert && !key) return undefined;
  throw new Error("--tls-cert (FIELDCASE_TLS_CERT) and --tls-key (FIELDCASE_TLS_KEY) go together.");
}

/** A flag wins over its variable. An error names the one used, but not its value: it may be secret. */
function read<T>(schema: z.ZodType<T>, variable: string, flag?: [string, unknown]): T | undefined {
  const [name, value] =
    flag?.[1] === undefined ? [variable, process.env[variable] || undefined] : flag;
  if (value === undefined) return undefined;
  const result = schema.safeParse(value);
  if (!result.success) throw new Error(`${name} ${result.error.issues[0]?.message}.`);
  return result.data;
}
