import { isRange } from "@fieldcase/api";
import { z } from "zod";
import { minKeyLength } from "./secret-key.ts";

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
const onOrOff = oneOf("on", "off");

/** Every variable that Fieldcase reads, with the form that its value must have. */
export const variables = {
  DATABASE_URL: databaseUrl,
  FIELDCASE_ALLOW_HTTP: onOrOff,
  FIELDCASE_DATA_DIR: filled,
  FIELDCASE_HOST: filled,
  FIELDCASE_LOG_LEVEL: oneOf("debug", "info", "warn", "error", "silent"),
  FIELDCASE_MAIL_FROM: sender,
  FIELDCASE_MAP_ATTRIBUTION: filled,
  FIELDCASE_MAP_TILES: tileUrl,
  FIELDCASE_METRICS_HOST: filled,
  FIELDCASE_METRICS_PORT: port,
  FIELDCASE_POOL_SIZE: poolSize,
  FIELDCASE_PORT: port,
  FIELDCASE_PUBLIC_URL: origin,
  FIELDCASE_RATE_LIMIT: onOrOff,
  FIELDCASE_S3_ACCESS_KEY_ID: word,
  FIELDCASE_S3_BUCKET: bucket,
  FIELDCASE_S3_ENDPOINT: s3Endpoint,
  FIELDCASE_S3_REGION: word,
  FIELDCASE_S3_SECRET_ACCESS_KEY: filled,
  FIELDCASE_SECRET_KEY: secretKey,
  FIELDCASE_SMTP_URL: smtpUrl,
  FIELDCASE_TLS_CERT: filled,
  FIELDCASE_TLS_KEY: filled,
  FIELDCASE_TRUSTED_PROXIES: ranges,
};

export type Variable = keyof typeof variables;

/** The development scripts and the tests have a few of their own. */
const forDevelopers = /^FIELDCASE_(API_URL$|SHARED_TESTS$|TEST_)/;

/** Those that look like Fieldcase's and are not, which is most likely a typing mistake. */
export function unknownVariables(): string[] {
  return Object.keys(process.env).filter(
    (name) => name.startsWith("FIELDCASE_") && !(name in variables) && !forDevelopers.test(name),
  );
}
