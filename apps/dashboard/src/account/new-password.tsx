import { TextInput } from "@fieldcase/ui";
import type { ReactNode } from "react";

/** A one-time link carries its token in the fragment, which reaches no log and no Referer. */
export function linkToken(): string {
  return location.hash.slice(1);
}

export function NewPasswordInput({ label }: { label: string }): ReactNode {
  return (
    <TextInput
      label={label}
      hint="At least 8 characters. A few unrelated words make a strong one."
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={8}
      required
    />
  );
}
