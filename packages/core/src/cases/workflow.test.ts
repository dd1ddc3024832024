import * as fc from "fast-check";
import { expect, test } from "vitest";
import { activeVersion, judgeStep, stateAfterEdit, versionStatus } from "./workflow.ts";

test.each([
  ["draft", "submit", { kind: "apply", status: "submitted" }],
  ["submitted", "publish", { kind: "apply", status: "active" }],
  ["submitted", "return", { kind: "apply", status: "draft" }],
  ["active", "submit", { kind: "invalid_status", needs: "draft" }],
  ["draft", "publish", { kind: "invalid_status", needs: "submitted" }],
  ["active", "return", { kind: "invalid_status", needs: "submitted" }],
])("a %s case, asked to %s", (status, step, verdict) => {
  expect(judgeStep({ status, revision: 4 }, step, 4)).toEqual(verdict);
  expect(judgeStep({ status, revision: 4 }, step, 3)).toEqual({ kind: "stale" });
});

test("after any course of events, the active version is the one published last", () => {
  const events = fc.array(fc.constantFrom("edit", "submit", "publish", "return"), {
    size: "large",
  });
  const holds = fc.property(events, (course) => {
    let state = { version: 1, status: "draft" };
    let published = null;
    for (const event of course) {
      if (event !== "edit") {
        const verdict = judgeStep({ ...state, revision: 1 }, event, 1);
        if (verdict.kind === "apply") state = { ...state, status: verdict.status };
        if (verdict.status === "active") published = state.version;
      } else if (state.status !== "submitted") state = stateAfterEdit(state);
      expect(activeVersion(state)).toBe(published);
      if (published > 1) expect(versionStatus(published - 1, state)).toBe("superseded");
    }
  });
  return fc.assert(holds, { seed: 1 });
});
