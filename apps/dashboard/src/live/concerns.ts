import type { News, Topic } from "@fieldcase/api";

/** How tRPC keys a query: its path, then its input. */
type Key = readonly [path?: string[], options?: { input?: { id?: unknown } }];

/** By procedure or by router. Any other query is taken to be about cases. */
const subjects: Record<string, (Topic | "cases")[]> = {
  apps: ["audit"],
  audit: ["audit"],
  configurations: [],
  "configurations.describe": ["cases"],
  devices: ["devices"],
  "devices.timeline": ["devices", "cases", "heldEdits"],
  "heldEdits.get": ["cases", "heldEdits"],
  "heldEdits.inbox": ["cases", "heldEdits"],
  overview: ["cases", "devices", "heldEdits"],
  "overview.counts": ["cases", "heldEdits"],
  "overview.firstSteps": ["cases", "devices", "audit"],
  pairing: [],
  review: ["cases", "heldEdits"],
  tokens: ["devices", "audit"],
  totp: [],
  users: ["audit"],
  "users.me": [],
};

/** Whether a query's answer may be out of date after this news. */
export function concerns(news: News, queryKey: readonly unknown[]): boolean {
  if (news.everything) return true;
  // A new role or visibility changes what every list holds, though it touches no case.
  if (news.topics.includes("account") || news.topics.includes("configurations")) return true;

  const [path, options] = queryKey as Key;
  if (!Array.isArray(path)) return false;
  const { topics, cases } = news;
  const anyCase = cases === "many" || cases.length > 0;
  const listed = subjects[path.join(".")] ?? subjects[String(path[0])];
  if (listed) return listed.some((one) => (one === "cases" ? anyCase : topics.includes(one)));

  const wanted = options?.input?.id;
  if (cases === "many" || typeof wanted !== "string") return anyCase;
  return cases.some(({ id, code }) => id === wanted.toLowerCase() || code === wanted);
}
