import type { Outputs } from "../api/trpc.ts";

export type HeldEdit = Outputs["heldEdits"]["list"]["heldEdits"][number];
