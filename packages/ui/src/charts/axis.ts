/** Round marks for an axis of counts: from 0 to the first one at or above `highest`. */
export function axisMarks(highest: number): number[] {
  const top = Math.max(highest, 1);
  const rough = Math.max(top / 4, 1);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => index * step);
}
