import { defaultTokenPolicy, parseDuration } from "@fieldcase/core";
import { z } from "zod";
import { nameInput } from "../trpc/inputs.ts";
import { adminProcedure, router } from "../trpc/procedures.ts";
import { addApp } from "./add-app.ts";

const duration = z
  .string()
  .transform(parseDuration)
  .pipe(z.number({ error: "must be a duration such as 90s, 15m, 24h or 30d, up to ten years" }));
const positiveDuration = duration.refine((seconds) => seconds > 0, { error: "must be above zero" });

const newAppInput = z.object({
  name: nameInput,
  idle: positiveDuration.default(defaultTokenPolicy.idle),
  renewWithin: duration.default(defaultTokenPolicy.renewWithin),
  maxAge: positiveDuration.default(defaultTokenPolicy.maxAge),
});

export const appsRouter = router({
  add: adminProcedure
    .meta({ carriesSecret: true })
    .input(newAppInput)
    .mutation(({ ctx, input }) => addApp(ctx, input)),
});
