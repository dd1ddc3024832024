import { scopes } from "@fieldcase/core";
import { z } from "zod";
import { storableText } from "../trpc/inputs.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { decideConsent, readConsent } from "./authorize.ts";

const requestInput = z.object({ query: storableText(8_000) });

const consentProcedure = userProcedure.meta({ scope: "dashboard" });

export const oauthRouter = router({
  consent: consentProcedure.input(requestInput).query(({ ctx, input }) => readConsent(ctx, input)),
  decide: consentProcedure
    .meta({ carriesSecret: true })
    .input(requestInput.extend({ allow: z.enum(scopes).nullable() }))
    .mutation(({ ctx, input }) => decideConsent(ctx, input)),
});
