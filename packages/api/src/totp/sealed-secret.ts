import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const algorithm = "aes-256-gcm";
const [nonceBytes, authTagLength] = [12, 16];

function totpKey(secretKey: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secretKey, "", "fieldcase totp secret", 32));
}

/** The user's id is authenticated with it, so a secret copied to another user's row is unreadable. */
export function seal(secretKey: string, userId: string, secret: string): string {
  const nonce = randomBytes(nonceBytes);
  const cipher = createCipheriv(algorithm, totpKey(secretKey), nonce, { authTagLength });
  cipher.setAAD(Buffer.from(userId));
  const encrypted = Buffer.concat([cipher.update(secret), cipher.final()]);
  return Buffer.concat([nonce, encrypted, cipher.getAuthTag()]).toString("base64url");
}

/** Undefined for another key, another user or changed bytes, which GCM cannot tell apart. */
export function unseal(secretKey: string, userId: string, sealed: string): string | undefined {
  const bytes = Buffer.from(sealed, "base64url");
  try {
    const nonce = bytes.subarray(0, nonceBytes);
    const decipher = createDecipheriv(algorithm, totpKey(secretKey), nonce, { authTagLength });
    decipher.setAAD(Buffer.from(userId)).setAuthTag(bytes.subarray(-authTagLength));
    const secret = decipher.update(bytes.subarray(nonceBytes, -authTagLength));
    return Buffer.concat([secret, decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
