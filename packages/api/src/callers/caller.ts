import { hasRole, type Role, type Scope } from "@fieldcase/core";
import type { CallingApp } from "../apps/calling-app.ts";
import { requireScope } from "../apps/require-scope.ts";
import type { Proof } from "../dpop/read-proof.ts";
import { Problem } from "../errors/problem.ts";
import type { RequestFacts } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import type { UserView } from "../users/schemas.ts";

export type CallingDevice = { id: string; ownId: string; name: string; signedInAt: Date };

/** Who is calling, as far as the request proved it. */
export type Caller = {
  app?: CallingApp;
  /** False where only an access token named the app. */
  hasAppToken?: boolean;
  /** The app's, narrowed by an OAuth grant's. A browser and a command have none. */
  scope?: Scope;
  proof?: Proof | undefined;
  user?: UserView;
  device?: CallingDevice;
  sessionId?: string;
  /** Why a credential that the request carried proved nothing. */
  refusal?: Problem;
};

export type { RequestFacts };

export type Context = Services & { caller: Caller; request: RequestFacts };
export type AppContext = Context & { app: CallingApp };
export type UserContext = Context & { user: UserView };

/** Who may call a procedure. `reader`: an app token alone will do, and so will any user. */
export type Access = "anyone" | "app" | "reader" | Role;

export function requireAccess(caller: Caller, access: Access): void {
  if (access === "app") requireApp(caller);
  else if (access === "reader") readsAsApp(caller) || requireUser(caller);
  else if (access !== "anyone") requireUser(caller, access);
}

function readsAsApp({ hasAppToken, refusal }: Caller): boolean {
  return hasAppToken === true && refusal?.code !== "app_update_required";
}

export function requireApp({ app, hasAppToken, refusal }: Caller): CallingApp {
  if (app && hasAppToken) return app;
  throw refusal ?? missingAppToken();
}

export function requireUser({ user, refusal, scope }: Caller, role: Role = "member"): UserView {
  if (!user) {
    throw (
      refusal ??
      new Problem(
        "authentication_required",
        "Sign in first. An app sends the user token as `Authorization: Bearer <token>`.",
      )
    );
  }
  if (!hasRole(user, role)) {
    throw new Problem("forbidden", `This takes the ${role} role. Ask an admin.`);
  }
  if (role === "admin") requireScope({ scope }, "dashboard");
  return user;
}

export function missingAppToken(): Problem {
  return new Problem(
    "invalid_app_token",
    "Send an app token in the App-Token header. POST /oauth/token gives one.",
  );
}

/** The device or browser session that would hold a lock. */
export function editorId({ device, sessionId }: Caller): string | undefined {
  return device?.id ?? sessionId;
}
