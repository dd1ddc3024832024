import { proofAlgorithms } from "../dpop/algorithms.ts";
import type { ProblemCode } from "../errors/catalogue.ts";

const algs = `algs="${proofAlgorithms.join(" ")}"`;
const invalidToken = `Bearer error="invalid_token", DPoP error="invalid_token", ${algs}`;

const challenges: Partial<Record<ProblemCode, string>> = {
  invalid_user_token: invalidToken,
  user_token_expired: invalidToken,
  access_token_expired: invalidToken,
  invalid_dpop_proof: `DPoP error="invalid_dpop_proof", ${algs}`,
  use_dpop_nonce: `DPoP error="use_dpop_nonce", ${algs}`,
};

/** The `WWW-Authenticate` of a 401, by which OAuth libraries act (RFC 6750 and RFC 9449). */
export function challenge(code: ProblemCode): string {
  return challenges[code] ?? "Bearer";
}
