import { browserProcedure, router } from "../trpc/procedures.ts";
import { withPassword } from "../users/passwords.ts";
import { credentialsInput } from "../users/schemas.ts";
import { signBrowserOut, startBrowserSession } from "./browser-sessions.ts";

export const browserSessionsRouter = router({
  signIn: browserProcedure.input(credentialsInput).mutation(({ ctx, input }) =>
    withPassword(ctx, input, async (tx, user) => {
      await startBrowserSession(tx, user.id);
      return { user };
    }),
  ),
  signOut: browserProcedure.mutation(({ ctx }) => signBrowserOut(ctx)),
});
