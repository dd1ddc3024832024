import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

/** Each export holds some memory and a temporary file, for as long as its download lasts. */
const mostPerUser = 4;

export function requireRoom({ exportsUnderWay }: Services, userId: string): void {
  if ([...exportsUnderWay].filter((one) => one.userId === userId).length < mostPerUser) return;
  const detail = `You have ${mostPerUser} exports under way. Wait for one of them, or cancel its download.`;
  throw new Problem("rate_limited", detail, { retryAfter: 10 });
}

/** Counts an export as under way until it is disposed of. */
export function countExport(services: Services, userId: string): Disposable {
  requireRoom(services, userId);
  const one = { userId };
  services.exportsUnderWay.add(one);
  return { [Symbol.dispose]: () => void services.exportsUnderWay.delete(one) };
}
