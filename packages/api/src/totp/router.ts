import { z } from "zod";
import { adminProcedure, router, userProcedure } from "../trpc/procedures.ts";
import { anyPassword, oneUserInput, totpInput } from "../users/schemas.ts";
import { findTotp } from "./authenticator.ts";
import { countRecoveryCodes } from "./recovery-codes.ts";
import { turnOwnTotpOff, turnTotpOffFor } from "./turn-off.ts";
import { beginTotp, confirmTotp, renewRecoveryCodes } from "./turn-on.ts";

const accountProcedure = userProcedure.meta({ scope: "dashboard" });
const secretProcedure = accountProcedure.meta({ carriesSecret: true });
const passwordProcedure = secretProcedure.input(z.object({ password: anyPassword }));

export const totpRouter = router({
  status: accountProcedure.query(async ({ ctx }) => ({
    on: Boolean((await findTotp(ctx, ctx.user.id))?.confirmedAt),
    recoveryCodesLeft: await countRecoveryCodes(ctx, ctx.user.id),
  })),
  begin: passwordProcedure.mutation(({ ctx, input }) => beginTotp(ctx, input.password)),
  confirm: secretProcedure
    .input(z.object({ totp: totpInput }))
    .mutation(({ ctx, input }) => confirmTotp(ctx, input.totp)),
  renewRecoveryCodes: passwordProcedure.mutation(({ ctx, input }) =>
    renewRecoveryCodes(ctx, input.password),
  ),
  turnOff: passwordProcedure.mutation(({ ctx, input }) => turnOwnTotpOff(ctx, input.password)),
  turnOffFor: adminProcedure
    .input(oneUserInput)
    .mutation(({ ctx, input }) => turnTotpOffFor(ctx, input)),
});
