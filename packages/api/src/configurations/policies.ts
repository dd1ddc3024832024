import { type Configuration, defaultPolicies, type Policies } from "@fieldcase/core";
import { configurations } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import { type AuditContext, audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { loadQuestionnaire } from "./questionnaire.ts";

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

export function differingPolicies(before: Policies, after: Policies): (keyof Policies)[] {
  const names = Object.keys(defaultPolicies) as (keyof Policies)[];
  return names.filter((name) => before[name] !== after[name]);
}

/** Takes only the policies that are to change, so that two admins do not undo each other's. */
export function changePolicies(
  ctx: AuditContext,
  { code, ...wanted }: { code: string } & Partial<Policies>,
): Promise<{ policies: Policies }> {
  return transact(ctx, async (tx) => {
    const byCode = eq(configurations.code, code);
    await tx.db.select().from(configurations).where(byCode).for("no key update");
    const { policies: before } = await loadQuestionnaire(tx, code);
    const policies = { ...before, ...wanted };
    const changed = differingPolicies(before, policies);
    if (changed.length === 0) return { policies };

    await storePolicies(tx, code, policies);
    const changes = changed.map((name) => [name, `${before[name]} → ${policies[name]}`]);
    const detail = { configuration: code, ...Object.fromEntries(changes) };
    await audit(tx, "configuration.policies_changed", { detail });
    return { policies };
  });
}
