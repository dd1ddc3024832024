/** What can change besides a case. */
export type Topic = "account" | "audit" | "configurations" | "devices" | "heldEdits";

/** A case under both of the names that a page may know it by. */
export type CaseNames = { id: string; code: string };

/** What a browser should read again. It carries no data, so reading keeps its one set of rules. */
export type News =
  { everything: true } | { everything?: false; topics: Topic[]; cases: CaseNames[] | "many" };

/** More changed cases than this are reported as `"many"`. */
export const maxNamedCases = 100;

export function mergeNews(earlier: News | undefined, later: News): News {
  if (earlier?.everything || later.everything) return { everything: true };
  const topics = [...new Set([...(earlier?.topics ?? []), ...later.topics])];
  if (earlier?.cases === "many" || later.cases === "many") return { topics, cases: "many" };
  const byId = new Map([...(earlier?.cases ?? []), ...later.cases].map((one) => [one.id, one]));
  return { topics, cases: byId.size > maxNamedCases ? "many" : [...byId.values()] };
}
