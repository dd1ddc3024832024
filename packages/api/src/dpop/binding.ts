import { hash } from "node:crypto";
import { Problem } from "../errors/problem.ts";
import { invalidProof, type Proof } from "./read-proof.ts";

type Binding = { device: { keyThumbprint: string | null }; app: { requireDpop: boolean } };

export function missingProof(): Problem {
  return invalidProof("This request needs a proof in the DPoP header.");
}

/**
 * Says why a sign-in's token is useless with this proof, if it is. A sign-in is never bound later
 * on: whoever had copied its token could bind it to a key of their own.
 */
export function keyRefusal(
  { device, app }: Binding,
  proof: Proof | undefined,
): Problem | undefined {
  if (!device.keyThumbprint) {
    if (!app.requireDpop) return undefined;
    const detail = "This app now requires DPoP. Sign in again, with a proof.";
    return new Problem("invalid_user_token", detail);
  }
  if (!proof) return missingProof();
  if (proof.keyThumbprint === device.keyThumbprint) return undefined;
  const detail = "This token is bound to another DPoP key. Use that one, or sign in again.";
  return new Problem("invalid_user_token", detail);
}

/** The same for a token in `Authorization`, which the proof must also name (RFC 9449 section 7). */
export function bindingRefusal(
  binding: Binding,
  proof: Proof | undefined,
  { scheme, secret }: { scheme: string; secret: string },
): Problem | undefined {
  const refusal = keyRefusal(binding, proof);
  if (refusal) return refusal;
  if (!binding.device.keyThumbprint) {
    if (scheme === "bearer") return undefined;
    return new Problem("invalid_user_token", "This token is bound to no key. Send it as Bearer.");
  }
  if (scheme !== "dpop") return invalidProof("Send this token as `Authorization: DPoP <token>`.");
  if (proof?.ath === hash("sha256", secret, "base64url")) return undefined;
  return invalidProof("The proof's ath is not the hash of this token.");
}
