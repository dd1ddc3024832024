import { requestFacts } from "../network/request-facts.ts";
import { createCaller } from "../router.ts";
import type { Services } from "../services.ts";
import type { Context } from "./caller.ts";

/** Whoever runs a command holds the database, and so counts as an admin. */
export function operatorContext(services: Services): Context {
  const id = "00000000-0000-0000-0000-000000000000";
  return {
    ...services,
    caller: { user: { id, email: "", name: "Command line", role: "admin" } },
    request: requestFacts(services, new Request("http://127.0.0.1/"), new Headers()),
  };
}

export function operatorCaller(services: Services): ReturnType<typeof createCaller> {
  return createCaller(operatorContext(services));
}
