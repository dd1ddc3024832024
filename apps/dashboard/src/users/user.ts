import type { Role } from "@fieldcase/core";
import type { Outputs } from "../api/trpc.ts";

export type ListedUser = Outputs["users"]["list"]["users"][number];

export type UserDialogProps = { user: ListedUser; onClose: () => void };

export const roleLabels: Record<Role, string> = {
  member: "Member",
  reviewer: "Reviewer",
  admin: "Admin",
};
