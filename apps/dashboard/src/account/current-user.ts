import { createContext, use } from "react";
import type { Outputs } from "../api/trpc.ts";

export type User = Outputs["users"]["me"]["user"];

export const CurrentUser = createContext<User | undefined>(undefined);

export function useCurrentUser(): User {
  const user = use(CurrentUser);
  if (!user) throw new Error("useCurrentUser works only inside the Shell.");
  return user;
}
