import { z } from "zod";
import { uuidInput } from "../trpc/inputs.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { createPairing, listPairableApps } from "./create-pairing.ts";

export const pairingRouter = router({
  apps: userProcedure.query(({ ctx }) => listPairableApps(ctx)),
  create: userProcedure
    .meta({ carriesSecret: true, scope: "dashboard" })
    .input(z.object({ userId: uuidInput.optional(), appId: uuidInput }))
    .mutation(({ ctx, input }) => createPairing(ctx, input)),
});
