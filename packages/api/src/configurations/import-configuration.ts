import {
  type Configuration,
  checkEdition,
  defaultPolicies,
  type Fault,
  type JsonObject,
  jsonEqual,
  type Policies,
  parseConfiguration,
} from "@fieldcase/core";
import { configurations, editions } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { type AuditContext, audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import { describeFaults, Problem } from "../errors/problem.ts";
import { splitPolicies, storePolicies } from "./policies.ts";
import { findQuestionnaire, type Questionnaire } from "./questionnaire.ts";

type Imported = { configuration: Configuration; warnings: string[] };

export function importConfiguration(
  ctx: AuditContext,
  input: { configuration: unknown; dryRun?: boolean },
): Promise<Imported> {
  const parsed = parseConfiguration(input.configuration);
  if (!parsed.ok) throw invalidConfiguration(parsed.faults);
  const { configuration } = parsed;
  const { policies, definition } = splitPolicies(configuration);
  const { code } = definition;

  return transact(ctx, async (tx) => {
    // The upsert locks the row whether or not it exists, so imports of one code take turns.
    if (!input.dryRun) {
      await tx.db
        .insert(configurations)
        .values({ code, ...policies })
        .onConflictDoUpdate({ target: configurations.code, set: { stamp: crypto.randomUUID() } });
    }
    const existing = await findQuestionnaire(tx, code);
    const plan = planImport(existing, definition, policies);
    if (!input.dryRun && plan.position) {
      const row = { definition, position: plan.position, importedAt: tx.clock.now() };
      await tx.db
        .insert(editions)
        .values({ configuration: code, edition: definition.edition, ...row })
        .onConflictDoUpdate({
          target: [editions.configuration, editions.edition],
          set: row,
          setWhere: sql`not ${editions.inUse}`,
        });
      await storePolicies(tx, code, policies);
      const detail = { configuration: code, edition: definition.edition, ...policies };
      await audit(tx, "configuration.imported", { detail });
    }
    return { configuration, warnings: [...parsed.warnings, ...plan.warnings] };
  });
}

/** Without a `position` there is nothing to store. */
type ImportPlan = { position?: number; warnings: string[] };

function planImport(
  existing: Questionnaire | undefined,
  definition: Configuration,
  policies: Policies,
): ImportPlan {
  if (!existing) return { position: 1, warnings: [] };
  const { edition } = definition;
  const namesake = existing.editions.find((known) => known.edition === edition);
  const isOlder = namesake !== undefined && namesake !== existing.newest;
  const isSame = jsonEqual(namesake as JsonObject | undefined, definition as JsonObject);
  if (!isSame && (isOlder || existing.editionsInUse.has(edition))) {
    throw new Problem(
      "edition_in_use",
      `Edition "${edition}" of "${existing.code}" is in use and cannot change. Give the changed form a new "edition".`,
    );
  }
  if (isOlder) {
    return {
      warnings: [
        `Edition ${edition} is there already; ${existing.newest.edition} stays the newest.`,
      ],
    };
  }

  const earlier = existing.editions.filter((known) => known !== namesake);
  const previous = earlier.at(-1);
  const check = previous && !isSame ? checkEdition(previous, definition) : undefined;
  if (check?.faults.length) throw invalidConfiguration(check.faults);
  const changedPolicies = (Object.keys(defaultPolicies) as (keyof Policies)[])
    .filter((name) => policies[name] !== existing.policies[name])
    .map(
      (name) =>
        `The policy ${name} changes from "${existing.policies[name]}" to "${policies[name]}".`,
    );
  return {
    position: earlier.length + 1,
    warnings: [...(check?.warnings ?? []), ...changedPolicies],
  };
}

function invalidConfiguration(errors: Fault[]): Problem {
  return new Problem("invalid_configuration", describeFaults(errors), { errors });
}
