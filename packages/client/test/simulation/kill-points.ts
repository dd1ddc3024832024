import type { Entry } from "../../src/cases/entry.ts";
import type { Storage, Write } from "../../src/index.ts";

/** The chance of a kill on each side of a commit, by what it stores. Rare ones need a higher. */
export const risks = {
  "an edit": 0.05,
  "an upload": 0.05,
  "an answer": 0.05,
  "a feed page": 0.03,
  "a token": 0.08,
  "something else": 0.03,
};

export const killPoints = Object.keys(risks).flatMap((what) => [
  `killed before storing ${what}`,
  `killed after storing ${what}`,
]);

export async function subjectOf(writes: Write[], disk: Storage): Promise<keyof typeof risks> {
  if (writes.some(({ key }) => key.endsWith("/feed"))) return "a feed page";
  if (writes.some(({ key }) => /\/(sign-in|app-token)$/.test(key))) return "a token";
  const write = writes.find(({ key }) => key.includes("/cases/"));
  if (!write) return "something else";
  const before = ((await disk.get(write.key)) as Entry | undefined)?.outstanding;
  const after = (write.value as Entry).outstanding;
  if (before?.key === after?.key) return "an edit";
  return after ? "an upload" : "an answer";
}
