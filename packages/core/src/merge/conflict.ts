import type { Pointer } from "../json/pointer.ts";
import type { Json } from "../json/value.ts";

/** One answer that both sides changed differently. A side without a value has no member. */
export type Conflict = {
  /** Unique within a merge, and the same whenever the same three sides are merged. */
  id: string;
  /** Into the server's data, or into the base where the server has removed the row. */
  path: Pointer;
  base?: Json;
  /** The upload's value. */
  mine?: Json;
  /** The server's value. */
  theirs?: Json;
  /** Set when `path` points into the case's retired answers instead of its data. */
  retired?: true;
};

export type Choice = "mine" | "theirs" | { value: Json };

/** By conflict id. */
export type Choices = Record<string, Choice>;
