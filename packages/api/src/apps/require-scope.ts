import { hasScope, type NeededScope, type Scope } from "@fieldcase/core";
import { Problem } from "../errors/problem.ts";

export function requireScope({ scope }: { scope?: Scope }, needed: NeededScope): void {
  if (hasScope(scope, needed)) return;
  if (needed === "dashboard") {
    throw new Problem(
      "insufficient_scope",
      "No app may do this, whatever its scope. Use the dashboard or the command line.",
    );
  }
  throw new Problem(
    "insufficient_scope",
    `This takes the ${needed} scope, and this token has ${scope}. Ask an admin to widen the app's scope, or ask the user for a wider one.`,
    { scope: needed },
  );
}
