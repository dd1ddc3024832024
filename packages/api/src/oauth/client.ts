import { admitApp } from "../apps/admit-app.ts";
import type { CallingApp } from "../apps/calling-app.ts";
import { authenticateClient, findApp } from "../apps/clients.ts";
import { acceptProof } from "../dpop/accept-proof.ts";
import type { Proof } from "../dpop/read-proof.ts";
import { Problem } from "../errors/problem.ts";
import type { RequestFacts } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import type { DeviceToken } from "../tokens/look-up.ts";
import { invalidClient, OAuthError } from "./oauth-error.ts";
import { single } from "./parameters.ts";

/** Without its secret, an app is only named: anybody may know a client id. */
export type Client = { app: CallingApp; sentSecret: boolean };

export type OAuthContext = Services & Client & { request: RequestFacts; form: URLSearchParams };

/** A secret is not always needed, but one that is sent must be right. */
export async function identifyClient(
  services: Services,
  headers: Headers,
  form: URLSearchParams,
): Promise<Client> {
  const { clientId = "", clientSecret } = clientCredentials(headers, form);
  const app = await (clientSecret
    ? authenticateClient(services, { clientId, clientSecret })
    : findApp(services, clientId));
  if (!app) throw invalidClient();
  return { app, sentSecret: Boolean(clientSecret) };
}

/** RFC 6749 section 2.3.1: by HTTP Basic, each part form-encoded, or in the form. */
function clientCredentials(
  headers: Headers,
  form: URLSearchParams,
): { clientId: string | undefined; clientSecret: string | undefined } {
  const inForm = {
    clientId: single(form, "client_id"),
    clientSecret: single(form, "client_secret"),
  };
  const basic = /^Basic +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!basic) return inForm;
  const pair = Buffer.from(basic, "base64").toString().replace(":", "&secret=");
  const parts = new URLSearchParams(`id=${pair}`);
  const [clientId, clientSecret] = [parts.get("id") ?? "", parts.get("secret") ?? undefined];
  const agree =
    (inForm.clientId ?? clientId) === clientId &&
    (inForm.clientSecret ?? clientSecret) === clientSecret;
  if (agree) return { clientId, clientSecret };
  throw new OAuthError("invalid_request", "Send the client's id and secret in one way only.");
}

/** A public app has no secret, and a paired device was never given its app's. */
export function requireSecretFor(
  { app, sentSecret }: Client,
  { grant }: Pick<DeviceToken["device"], "grant">,
): void {
  if (!sentSecret && !app.isPublic && grant !== "pairing_code") throw invalidClient();
}

export async function requireAdmission(
  ctx: OAuthContext,
  appVersion?: string | null,
): Promise<void> {
  const refusal = await admitApp(ctx, ctx.app, { appVersion });
  if (refusal) throw refusal;
}

/**
 * Call it once the grant has been found, so that a stranger cannot spend the app's rate limit, and
 * before the grant is used up, so that a device that is refused here can try it again.
 */
export async function admitDevice(
  ctx: OAuthContext,
  appVersion: string | null,
): Promise<Proof | undefined> {
  await requireAdmission(ctx, appVersion);
  const proof = await acceptProof(ctx, ctx.request);
  if (proof instanceof Problem) throw proof;
  return proof;
}
