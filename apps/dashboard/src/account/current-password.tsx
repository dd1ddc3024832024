import { TextInput } from "@fieldcase/ui";
import type { ReactNode } from "react";

export function CurrentPasswordInput(): ReactNode {
  return (
    <TextInput
      label="Current password"
      name="current"
      type="password"
      autoComplete="current-password"
      required
    />
  );
}

export function currentPasswordIn(form: FormData): string {
  return String(form.get("current"));
}
