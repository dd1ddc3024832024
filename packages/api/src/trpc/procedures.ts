import { type NeededScope, type Role, roleWithinScope, scopeForRole } from "@fieldcase/core";
import { initTRPC } from "@trpc/server";
import { requireScope } from "../apps/require-scope.ts";
import { requireOwnOrigin } from "../browser-sessions/origin.ts";
import {
  type Access,
  type Context,
  requireAccess,
  requireApp,
  requireUser,
} from "../callers/caller.ts";
import { toProblem } from "../errors/problem.ts";
import { applyOnce, idempotencyKey } from "../idempotency/apply-once.ts";

export type Meta = {
  /** Set by the builders below. */
  access?: Access;
  /** What an app's token takes to call it, where `scopeForRole` has it wrong. */
  scope?: NeededScope;
  /** Its input or answer holds a secret, so it ignores `Idempotency-Key`, which would store both. */
  carriesSecret?: boolean;
  /** Its use case looks at `Idempotency-Key` itself. */
  judgesRepeats?: boolean;
};

const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    isDev: false,
    // Proxies close a silent stream, nginx after a minute, and a browser cannot tell a dead one.
    sse: {
      ping: { enabled: true, intervalMs: 10_000 },
      client: { reconnectAfterInactivityMs: 25_000 },
    },
    errorFormatter({ shape, error }) {
      const problem = toProblem(error).body;
      const data = {
        code: problem.code,
        httpStatus: problem.status,
        path: shape.data.path,
        problem,
      };
      return { code: shape.code, message: problem.detail, data };
    },
  });

export const { router, createCallerFactory } = t;

export const openProcedure = t.procedure.meta({ access: "anyone" });

/** For anyone, but only from the dashboard's own pages: these set or clear the cookie. */
export const browserProcedure = openProcedure.use(({ ctx, next }) => {
  requireOwnOrigin(ctx.request);
  return next();
});

export const appProcedure = t.procedure
  .meta({ access: "app" })
  .use(({ ctx, next }) => next({ ctx: { app: requireApp(ctx.caller) } }));

export const readerProcedure = t.procedure.meta({ access: "reader" }).use(({ ctx, next }) => {
  requireAccess(ctx.caller, "reader");
  return next();
});

function procedureFor(role: Role) {
  return t.procedure.meta({ access: role }).use(async ({ ctx, next, meta, ...call }) => {
    const person = requireUser(ctx.caller, role);
    const effect = call.type === "mutation" ? "writes" : "reads";
    requireScope(ctx.caller, meta?.scope ?? scopeForRole(role, effect));
    // So that no use case can lend an admin's rights to an app by forgetting to ask.
    const user = { ...person, role: roleWithinScope(person.role, ctx.caller.scope) };

    const repeatable = call.type === "mutation" && !meta?.carriesSecret && !meta?.judgesRepeats;
    const key = repeatable ? idempotencyKey(ctx) : undefined;
    if (!key) return next({ ctx: { user, db: ctx.db } });

    const request = { procedure: call.path, input: await call.getRawInput() };
    const data = await applyOnce({ ...ctx, user }, key, request, async ({ db }) => {
      const result = await next({ ctx: { user, db } });
      if (!result.ok) throw result.error;
      return result.data;
    });
    // tRPC has no way to make a result without calling the procedure, which a repeat must not.
    return { ok: true, data, marker: "middlewareMarker" } as never;
  });
}

export const userProcedure = procedureFor("member");
export const reviewerProcedure = procedureFor("reviewer");
export const adminProcedure = procedureFor("admin");
