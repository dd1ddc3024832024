import { type Configuration, defaultPolicies, type Policies } from "@fieldcase/core";
import { configurations } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import type { Services } from "../services.ts";

/** Policies belong to the configuration as a whole, so they can change while editions cannot. */
export function splitPolicies(configuration: Configuration): {
  policies: Policies;
  definition: Configuration;
} {
  const {
    merge = defaultPolicies.merge,
    uploadsWhileLocked = defaultPolicies.uploadsWhileLocked,
    visibility = defaultPolicies.visibility,
    ...definition
  } = configuration;
  return { policies: { merge, uploadsWhileLocked, visibility }, definition };
}

export async function storePolicies(
  { db, clock }: Services,
  code: string,
  policies: Policies,
): Promise<void> {
  const teamChangedAt = sql`case
    when (${configurations.visibility} = 'team') = ${policies.visibility === "team"}
    then ${configurations.teamChangedAt} else ${clock.now().toISOString()} end`;
  await db
    .update(configurations)
    .set({ ...policies, teamChangedAt, stamp: crypto.randomUUID() })
    .where(eq(configurations.code, code));
}
