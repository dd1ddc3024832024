export type AccountStatus = "active" | "invited" | "no_password" | "suspended";

type Standing = { suspendedAt: Date | null; invitedAt: Date | null; passwordHash: string | null };

export function accountStatus({ suspendedAt, invitedAt, passwordHash }: Standing): AccountStatus {
  if (suspendedAt) return "suspended";
  if (invitedAt) return "invited";
  return passwordHash === null ? "no_password" : "active";
}

/** Admins who are invited, suspended or without a password cannot sign in to take over. */
export function isLastAdmin(id: string, admins: (Standing & { id: string })[]): boolean {
  const active = admins.filter((user) => accountStatus(user) === "active");
  return active.length === 1 && active[0]?.id === id;
}

const hour = 3_600;

/** In seconds. A link that a stranger can ask for is the shortest-lived. */
export const linkLifetimes = {
  setup: 24 * hour,
  invitation: 7 * 24 * hour,
  reset: 24 * hour,
  forgotten: hour,
};
export type LinkKind = keyof typeof linkLifetimes;

/** The least time between two mails about a forgotten password to one user, in seconds. */
export const forgottenMailPause = 300;
