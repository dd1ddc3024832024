/**
 * Whether objects and lists nest more than `limit` levels, `value` itself being level 1.
 * It never looks below the limit, so the depth of the input cannot overflow the stack.
 */
export function exceedsDepth(value: unknown, limit: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (limit < 1) return true;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return children.some((child) => exceedsDepth(child, limit - 1));
}
