import { createHmac, hash, randomBytes } from "node:crypto";

/** A prefix tells a reader, and a secret scanner, what has leaked. */
const prefixes = {
  appSecret: "fcs_",
  appToken: "fca_",
  userToken: "fcu_",
  accessToken: "fco_",
  refreshToken: "fcr_",
  authorizationCode: "fcc_",
  pairingCode: "fcp_",
  browserSession: "fcb_",
  accountLink: "fcl_",
};

export function newSecret(kind: keyof typeof prefixes): string {
  return prefixes[kind] + newSeed();
}

export function isSecretOf(kind: keyof typeof prefixes, secret: string): boolean {
  return secret.startsWith(prefixes[kind]);
}

export function newSeed(): string {
  return randomBytes(32).toString("base64url");
}

/** A secret holds 256 random bits, so a fast hash is enough to store it by. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret, "hex");
}

/**
 * A phone that missed a renewal must be told the same successor again, though only hashes are
 * stored. Deriving it takes both the old token, which the database lacks, and the stored seed.
 */
export function successorOf(token: string, seed: string): string {
  const prefix = token.slice(0, token.indexOf("_") + 1);
  return prefix + createHmac("sha256", token).update(seed).digest("base64url");
}
