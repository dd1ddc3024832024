import { type Role, roles } from "@fieldcase/core";
import { TextInput } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { roleLabels } from "./user.ts";

type Person = { name: string; email: string; role: Role };

const rights: Record<Role, string> = {
  member: "Reads and edits their own cases, and those they are added to.",
  reviewer: "Reads and edits every case, and publishes or returns it.",
  admin: "Also manages users, apps and questionnaires.",
};

export function PersonFields({ person }: { person?: Person }): ReactNode {
  const common = { required: true, autoComplete: "off" };
  return (
    <>
      <TextInput label="Name" name="name" maxLength={200} defaultValue={person?.name} {...common} />
      <TextInput
        label="Email"
        name="email"
        inputMode="email"
        defaultValue={person?.email}
        {...common}
      />
      <fieldset className="grid gap-2">
        <legend className="mb-1.5 font-medium">Role</legend>
        {roles.map((role) => (
          <label key={role} className="flex cursor-pointer gap-2.5">
            <input
              type="radio"
              name="role"
              value={role}
              defaultChecked={role === (person?.role ?? "member")}
              className="mt-0.5 size-4 shrink-0"
            />
            <span>
              <span className="block font-medium">{roleLabels[role]}</span>
              <span className="block text-muted text-xs">{rights[role]}</span>
            </span>
          </label>
        ))}
      </fieldset>
    </>
  );
}

export function personIn(form: FormData): Person {
  return {
    name: String(form.get("name")),
    email: String(form.get("email")),
    role: roles.find((role) => role === form.get("role")) ?? "member",
  };
}
