import { z } from "zod";
import { caseAddress } from "../cases/schemas.ts";
import { storableText } from "../trpc/inputs.ts";
import { personView } from "../users/schemas.ts";

export const personOnCase = caseAddress.extend({
  user: storableText(320).describe("A user's id or email."),
});
export type PersonOnCase = z.infer<typeof personOnCase>;

export const handOverInput = personOnCase.extend({
  keepAccess: z.boolean().optional().describe("Leaves the former owner on the case."),
});
export type HandOverInput = z.infer<typeof handOverInput>;

export const peopleOutput = z.object({
  people: z.array(z.object({ ...personView.shape, owner: z.boolean() })),
});
export type PeopleOutput = z.infer<typeof peopleOutput>;
