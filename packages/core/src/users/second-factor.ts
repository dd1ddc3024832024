/** Crockford's base 32, which leaves out the letters that are mistaken for digits. */
export const recoveryAlphabet = "0123456789abcdefghjkmnpqrstvwxyz";

/** 120 bits: beyond search, so that a fast hash is enough to store a code by. */
export const recoveryCodeLength = 24;

export type SecondFactor = { kind: "totp" | "recovery"; code: string };

/** Reads what somebody typed from an authenticator or from paper. */
export function readSecondFactor(typed: string): SecondFactor {
  const code = typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Pd}]/gu, "");
  if (/^\d{6}$/.test(code)) return { kind: "totp", code };
  return { kind: "recovery", code: code.replace(/o/g, "0").replace(/[il]/g, "1") };
}
