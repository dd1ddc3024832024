import type { Pointer } from "@fieldcase/core";

export function focusAnswer(_path: Pointer): void {}
