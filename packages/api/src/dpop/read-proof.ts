import { calculateJwkThumbprint, compactVerify, EmbeddedJWK } from "jose";
import { z } from "zod";
import { Problem } from "../errors/problem.ts";
import { proofAlgorithms } from "./algorithms.ts";

/** Room for an RSA key of 4,096 bits, and none for one that is slow to check. */
const maxProofLength = 4_096;

/** `iat` is not compared with the time: phone clocks are wrong, and the nonce dates a proof. */
const claims = z.object({
  jti: z.string().min(1).max(200),
  htm: z.string(),
  htu: z.string(),
  iat: z.number(),
  ath: z.string().optional(),
  nonce: z.string().optional(),
});

export type Proof = z.infer<typeof claims> & { keyThumbprint: string };

export function invalidProof(fault: string): Problem {
  return new Problem(
    "invalid_dpop_proof",
    `${fault} Sign a new DPoP proof, as RFC 9449 describes.`,
  );
}

/** Checks a proof's form and signature (RFC 9449 section 4.3). */
export async function readProof(jwt: string): Promise<Proof | Problem> {
  if (jwt.length > maxProofLength) {
    return invalidProof(`The proof is over the limit of ${maxProofLength} characters.`);
  }
  try {
    const verified = await compactVerify(jwt, EmbeddedJWK, { algorithms: proofAlgorithms });
    const { typ, jwk = {} } = verified.protectedHeader;
    if (typ !== "dpop+jwt") return invalidProof("The proof's typ is not dpop+jwt.");
    const { data, error } = claims.safeParse(JSON.parse(Buffer.from(verified.payload).toString()));
    if (error)
      return invalidProof(`The proof lacks a valid ${error.issues[0]?.path.join() || "payload"}.`);
    return { ...data, keyThumbprint: await calculateJwkThumbprint(jwk) };
  } catch {
    const algorithms = proofAlgorithms.join(", ");
    return invalidProof(`The proof is not one JWT signed by its public jwk with ${algorithms}.`);
  }
}
