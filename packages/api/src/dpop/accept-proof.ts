import { hash } from "node:crypto";
import { dpopProofs } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { preparedSql } from "../database/prepared.ts";
import { Problem } from "../errors/problem.ts";
import type { RequestFacts } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import { currentNonce, nonceExpiry } from "./nonces.ts";
import { invalidProof, type Proof, readProof } from "./read-proof.ts";

const remember = preparedSql(sql`insert into ${dpopProofs} (hash, expires_at)
  values (${sql.placeholder("hash")}, ${sql.placeholder("expiresAt")})
  on conflict do nothing returning hash`);

/**
 * Uses up the request's proof, if it has one. Called once a request, outside any transaction, as a
 * rollback would let the proof be replayed.
 */
export async function acceptProof(
  services: Services,
  { headers, method, url, responseHeaders }: RequestFacts,
): Promise<Proof | Problem | undefined> {
  const jwt = headers.get("dpop");
  if (jwt === null) return undefined;
  responseHeaders.set("DPoP-Nonce", await currentNonce(services));

  const proof = await readProof(jwt);
  if (proof instanceof Problem) return proof;
  if (proof.htm !== method) return invalidProof(`The proof's htm is not ${method}.`);
  const target = withoutQuery(url);
  if (withoutQuery(proof.htu) !== target) return invalidProof(`The proof's htu is not ${target}.`);

  const expiresAt = await nonceExpiry(services, proof.nonce ?? "");
  if (!expiresAt) {
    const detail = "Repeat the request with a proof whose nonce is this answer's DPoP-Nonce.";
    return new Problem("use_dpop_nonce", detail);
  }
  const id = hash("sha256", `${proof.keyThumbprint} ${proof.jti}`, "base64url");
  const added = await remember(services.db, { hash: id, expiresAt: expiresAt.toISOString() });
  return added.length > 0 ? proof : invalidProof("The proof's jti has been used before.");
}

function withoutQuery(uri: string): string {
  const url = URL.parse(uri);
  return url ? url.origin + url.pathname : uri;
}
