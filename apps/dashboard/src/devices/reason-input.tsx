import { TextInput } from "@fieldcase/ui";
import type { ReactNode } from "react";

export function ReasonInput(): ReactNode {
  return (
    <TextInput
      name="reason"
      label="Reason (optional)"
      hint="Kept in the audit log, and shown on the device's page, also to its user."
      maxLength={1000}
      autoComplete="off"
    />
  );
}
