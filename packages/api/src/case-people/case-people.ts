import { mayOnCase, normalizeEmail, type Person } from "@fieldcase/core";
import { casePeople, currentTransactionId, users } from "@fieldcase/db";
import { and, eq, isNotNull, isNull } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { loadCase, loadCaseForWrite } from "../cases/load-case.ts";
import type { CaseAddress } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { touchCase } from "../cases/touch-case.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { endLock } from "../locks/locks.ts";
import type { Services } from "../services.ts";
import { uuidInput } from "../trpc/inputs.ts";
import type { HandOverInput, PeopleOutput, PersonOnCase } from "./schemas.ts";

export async function listPeople(ctx: UserContext, address: CaseAddress): Promise<PeopleOutput> {
  return peopleOn(ctx, await loadCase(ctx, address));
}

export function addPerson(ctx: UserContext, input: PersonOnCase): Promise<PeopleOutput> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input, { action: "manage" });
    const person = await findPerson(tx, input.user);
    if (await grant(tx, row, person)) {
      await audit(tx, "case.person_added", { caseId: row.id, userId: person.id });
    }
    return peopleOn(tx, await touchCase(tx, row));
  });
}

/** Anybody but the owner may also take themselves off a case. */
export function removePerson(ctx: UserContext, input: PersonOnCase): Promise<void> {
  const isSelf = [ctx.user.id, ctx.user.email].includes(normalizeEmail(input.user));
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input, { action: isSelf ? "edit" : "manage" });
    const person = await findPerson(tx, input.user);
    if (person.id === row.ownerId) {
      throw new Problem("invalid_request", "A case cannot lose its owner. Hand it over instead.");
    }
    if (await withdraw(tx, row, person)) {
      await audit(tx, "case.person_removed", { caseId: row.id, userId: person.id });
      await touchCase(tx, row);
    }
  });
}

export function handOver(ctx: UserContext, input: HandOverInput): Promise<PeopleOutput> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input, { action: "manage" });
    const heir = await findPerson(tx, input.user);
    await grant(tx, row, heir);
    if (heir.id !== row.ownerId) {
      if (!input.keepAccess) await withdraw(tx, row, await findPerson(tx, row.ownerId));
      const detail = { formerOwner: row.ownerName };
      await audit(tx, "case.handed_over", { caseId: row.id, userId: heir.id, detail });
    }
    return peopleOn(tx, await touchCase(tx, row, { ownerId: heir.id }));
  });
}

async function findPerson({ db }: Services, idOrEmail: string): Promise<Person> {
  const isId = uuidInput.safeParse(idOrEmail).success;
  const [person] = await db
    .select({ id: users.id, role: users.role })
    .from(users)
    .where(isId ? eq(users.id, idOrEmail) : eq(users.email, normalizeEmail(idOrEmail)));
  if (!person) throw new Problem("not_found", "There is no user with this id or email.");
  return person;
}

/** False where the person was on the case already. */
async function grant({ db }: Services, row: CaseRow, person: Person): Promise<boolean> {
  const granted = await db
    .insert(casePeople)
    .values({ caseId: row.id, userId: person.id })
    .onConflictDoUpdate({
      target: [casePeople.caseId, casePeople.userId],
      set: { removedAt: null, removedIn: null },
      setWhere: isNotNull(casePeople.removedAt),
    })
    .returning({ userId: casePeople.userId });
  return granted.length > 0;
}

/** False where the person was not on the case. */
async function withdraw(tx: Services, row: CaseRow, person: Person): Promise<boolean> {
  const withdrawn = await tx.db
    .update(casePeople)
    .set({ removedAt: tx.clock.now(), removedIn: currentTransactionId })
    .where(
      and(
        eq(casePeople.caseId, row.id),
        eq(casePeople.userId, person.id),
        isNull(casePeople.removedAt),
      ),
    )
    .returning({ userId: casePeople.userId });
  const standing = { ...row, isOnCase: false, everSubmitted: row.submittedAt !== null };
  if (row.lock?.holder.id === person.id && !mayOnCase(person, "edit", standing))
    await endLock(tx, row);
  return withdrawn.length > 0;
}

async function peopleOn({ db }: Services, row: CaseRow): Promise<PeopleOutput> {
  const people = await db
    .select({ id: users.id, name: users.name })
    .from(casePeople)
    .innerJoin(users, eq(users.id, casePeople.userId))
    .where(and(eq(casePeople.caseId, row.id), isNull(casePeople.removedAt)))
    .orderBy(users.name);
  return { people: people.map((person) => ({ ...person, owner: person.id === row.ownerId })) };
}
