import { expect, onTestFinished, test, vi } from "vitest";
import { showProgress } from "./progress.ts";

test("a short export says nothing, and a long one says how far it has come", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines = [];
  const progress = { surveyed: 0, read: 0, photos: 0, missingPhotos: 0 };
  const shown = showProgress(
    { cases: 4000, progress },
    { isTTY: false, write: (line) => lines.push(line) > 0 },
  );

  vi.advanceTimersByTime(1999);
  expect(lines).toEqual([]);
  for (const step of [{ surveyed: 400 }, { read: 3000 }, { read: 4000 }]) {
    Object.assign(progress, step);
    vi.advanceTimersByTime(2000);
  }
  shown[Symbol.dispose]();
  vi.advanceTimersByTime(10_000);
  expect(lines).toEqual([
    "Finding the columns: 400 of 4,000 cases (10%)\n",
    "Exporting: 3,000 of 4,000 cases (75%)\n",
    "Finishing the file\n",
  ]);
});
