import { endOfString } from "./exact-numbers.ts";

/** Whether JSON text has more than `limit` lists and objects, found without building them. */
export function exceedsContainers(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  const opening = /["[{]/g;
  let count = 0;
  while (count <= limit && opening.test(text)) {
    const at = opening.lastIndex - 1;
    if (text[at] === '"') opening.lastIndex = endOfString(text, at);
    else count++;
  }
  return count > limit;
}
