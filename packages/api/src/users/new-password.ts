import { normalizePassword, passwordFault } from "@fieldcase/core";
import { hash } from "@node-rs/argon2";
import { Problem } from "../errors/problem.ts";

/** argon2id, the library's default, at OWASP's first recommended cost. */
export function hashPassword(password: string): Promise<string> {
  return hash(normalizePassword(password), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

/** The hash of a password that somebody has chosen, if it is good enough. */
export async function acceptPassword(
  password: string,
  owner: { email: string; name: string },
): Promise<string> {
  // Unpacked at first use, as most processes never see a new password.
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  const message = passwordFault(password, owner, dictionary["passwords-common"]);
  if (!message) return hashPassword(password);
  throw new Problem("invalid_request", `The password ${message}.`, {
    errors: [{ path: "/password", message }],
  });
}
