import {
  type Configuration,
  checkEdition,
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
import { differingPolicies, splitPolicies, storePolicies } from "./policies.ts";
import { findQuestionnaire, type Questionnaire } from "./questionnaire.ts";

type ImportInput = {
  configuration: unknown;
  dryRun?: boolean;
  /** Ignores the form's policies, if the configuration is there already. */
  keepPolicies?: boolean;
};

/** `replaces` an edition that has no answers yet; is the `same` as the newest, or an `older` one. */
type ImportEffect = "first" | "follows" | "replaces" | "same" | "older";

export type Imported = {
  configuration: Configuration;
  warnings: string[];
  /** The settings that were dropped. */
  ignored: Fault[];
  effect: ImportEffect;
  /** As they were before this import. */
  newest?: Configuration;
  policiesBefore?: Policies;
};

export async function importConfiguration(
  ctx: AuditContext,
  input: ImportInput,
): Promise<Pick<Imported, "configuration" | "warnings">> {
  const { configuration, warnings } = await runImport(ctx, input);
  return { configuration, warnings };
}

export function runImport(ctx: AuditContext, input: ImportInput): Promise<Imported> {
  const parsed = parseConfiguration(input.configuration);
  if (!parsed.ok) throw invalidConfiguration(parsed.faults);
  const { configuration, ignored } = parsed;
  const { policies: given, definition } = splitPolicies(configuration);
  const { code } = definition;

  return transact(ctx, async (tx) => {
    // The upsert locks the row whether or not it exists, so imports of one code take turns.
    if (!input.dryRun) {
      await tx.db
        .insert(configurations)
        .values({ code, ...given })
        .onConflictDoUpdate({ target: configurations.code, set: { stamp: crypto.randomUUID() } });
    }
    const existing = await findQuestionnaire(tx, code);
    const policies = existing && input.keepPolicies ? existing.policies : given;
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
    return {
      configuration,
      warnings: [...ignored.map(({ path, message }) => `${path}: ${message}`), ...plan.warnings],
      ignored,
      effect: plan.effect,
      newest: existing?.newest,
      policiesBefore: existing?.policies,
    };
  });
}

/** Without a `position` there is nothing to store. */
type ImportPlan = { effect: ImportEffect; position?: number; warnings: string[] };

function planImport(
  existing: Questionnaire | undefined,
  definition: Configuration,
  policies: Policies,
): ImportPlan {
  if (!existing) return { effect: "first", position: 1, warnings: [] };
  const { edition } = definition;
  const namesake = existing.editions.find((known) => known.edition === edition);
  const isOlder = namesake !== undefined && namesake !== existing.newest;
  const isSame = jsonEqual(namesake as JsonObject | undefined, definition as JsonObject);
  if (!isSame && (isOlder || existing.editionsInUse.has(edition))) {
    throw new Problem(
      "edition_in_use",
      `Edition "${edition}" of "${existing.code}" is in use and cannot change. Give the changed form a new "edition", or in an XLSForm a new "version".`,
    );
  }
  if (isOlder) {
    return {
      effect: "older",
      warnings: [
        `Edition ${edition} is there already; ${existing.newest.edition} stays the newest.`,
      ],
    };
  }

  const earlier = existing.editions.filter((known) => known !== namesake);
  const previous = earlier.at(-1);
  const check = previous && !isSame ? checkEdition(previous, definition) : undefined;
  if (check?.faults.length) throw invalidConfiguration(check.faults);
  const changedPolicies = differingPolicies(existing.policies, policies).map(
    (name) =>
      `The policy ${name} changes from "${existing.policies[name]}" to "${policies[name]}".`,
  );
  return {
    effect: isSame ? "same" : namesake ? "replaces" : "follows",
    position: earlier.length + 1,
    warnings: [...(check?.warnings ?? []), ...changedPolicies],
  };
}

function invalidConfiguration(errors: Fault[]): Problem {
  return new Problem("invalid_configuration", describeFaults(errors), { errors });
}
