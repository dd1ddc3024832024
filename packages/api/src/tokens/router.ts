import { z } from "zod";
import { pageInput } from "../database/paging.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { listTokens, tokenKinds } from "./list-tokens.ts";
import { revokeToken } from "./revoke-token.ts";

const kind = z.enum(tokenKinds);

export const tokensRouter = router({
  list: userProcedure
    .input(pageInput.extend({ kind }))
    .query(({ ctx, input }) => listTokens(ctx, input)),
  revoke: userProcedure
    .input(z.object({ kind, id: uuidInput }))
    .mutation(({ ctx, input }) => revokeToken(ctx, input)),
});
