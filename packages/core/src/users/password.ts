export const minPasswordLength = 8;

/** Keyboards differ in how they compose accents. */
export function normalizePassword(password: string): string {
  return password.normalize("NFKC");
}

/** Why a new password will not do, if it will not. `common` is in lower case. */
export function passwordFault(
  password: string,
  owner: { email: string; name: string },
  common: readonly string[],
): string | undefined {
  const typed = normalizePassword(password);
  if ([...typed].length < minPasswordLength) {
    return `must have at least ${minPasswordLength} characters`;
  }
  const plain = typed.toLowerCase().trim();
  if (common.includes(plain) || /^(.{0,3})\1*$/su.test(plain)) {
    return "is among the most common passwords; try a few unrelated words";
  }
  const known = ["fieldcase", owner.name, owner.email, owner.email.split("@")[0] ?? ""];
  const letters = lettersOf(plain);
  if (letters !== "" && known.some((word) => lettersOf(word) === letters)) {
    return "is too close to your name, your email or the word Fieldcase";
  }
  return undefined;
}

function lettersOf(text: string): string {
  return normalizePassword(text).toLowerCase().replace(/\P{L}/gu, "");
}
