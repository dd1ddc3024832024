import { checkBucket, type S3Settings, type Services } from "@fieldcase/api";

/** The setting to blame for each refusal that waiting will not cure. */
const blamed: Record<string, string> = {
  NoSuchBucket: "FIELDCASE_S3_BUCKET names no bucket at FIELDCASE_S3_ENDPOINT",
  InvalidAccessKeyId: "FIELDCASE_S3_ACCESS_KEY_ID is unknown to the store",
  SignatureDoesNotMatch: "FIELDCASE_S3_SECRET_ACCESS_KEY does not go with the key's id",
  AuthorizationHeaderMalformed: "FIELDCASE_S3_REGION is not the bucket's region",
  AccessDenied: "FIELDCASE_S3_ACCESS_KEY_ID may not list the bucket",
};

/** A store that is merely down must not keep phones from sending their answers. */
export async function requireUsableBucket(s3: S3Settings, log: Services["log"]): Promise<void> {
  const fault = await checkBucket(s3);
  if (!fault) return;
  const blame = blamed[fault.code ?? ""];
  if (blame) throw new Error(`${blame}.`);
  log.warn(
    { error: fault.message },
    "FIELDCASE_S3_ENDPOINT does not serve; images get 503 until it does",
  );
}
