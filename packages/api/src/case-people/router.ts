import { caseAddress } from "../cases/schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { addPerson, handOver, listPeople, removePerson } from "./case-people.ts";
import { handOverInput, personOnCase } from "./schemas.ts";

export const casePeopleRouter = router({
  list: userProcedure.input(caseAddress).query(({ ctx, input }) => listPeople(ctx, input)),
  add: userProcedure.input(personOnCase).mutation(({ ctx, input }) => addPerson(ctx, input)),
  remove: userProcedure.input(personOnCase).mutation(({ ctx, input }) => removePerson(ctx, input)),
  handOver: userProcedure.input(handOverInput).mutation(({ ctx, input }) => handOver(ctx, input)),
});
