import { limits } from "@fieldcase/core";
import { Badge, buttonClass, type Column, Dialog, Notice, Table } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { clsx } from "clsx";
import { FileUp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Person } from "../account/person.tsx";
import { errorText, problemOf } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import { ImportedDialog } from "./imported-dialog.tsx";
import { CopyInstead } from "./link-dialogs.tsx";
import { roleLabels } from "./user.ts";

type Preview = Outputs["users"]["import"];
type Listed = Preview["added"][number] & { isNew: boolean };

const columns: Column<Listed>[] = [
  { header: "User", cell: ({ name, email }) => <Person name={name} email={email} /> },
  { header: "Role", cell: ({ role }) => roleLabels[role] },
  { header: "Line", cell: ({ line }) => line },
  {
    header: "Outcome",
    cell: ({ isNew }) =>
      isNew ? <Badge tone="info">To be invited</Badge> : <Badge>Has an account</Badge>,
  },
];

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [chosen, setChosen] = useState<{ name: string; base64?: string }>();
  const check = useMutation(trpc.users.import.mutationOptions());
  const invite = useMutation(trpc.users.import.mutationOptions());
  if (invite.data)
    return <ImportedDialog invitations={invite.data.invitations} onClose={onClose} />;

  async function choose(file: File) {
    invite.reset();
    check.reset();
    const base64 = await toBase64(file).catch(() => undefined);
    setChosen({ name: file.name, base64 });
    if (base64 !== undefined) check.mutate({ base64, dryRun: true });
  }

  const base64 = chosen?.base64;
  const added = check.data?.added.length ?? 0;
  const error = invite.error ?? check.error;
  const faults = problemOf(error)?.errors ?? [];
  return (
    <Dialog
      wide
      title="Import users"
      description={`From a CSV file of up to ${count(limits.userFileRows, "row")}, with the columns email, name and role. New people are invited. Those who have an account are left alone.`}
      // Closing now would lose links that are shown once.
      onClose={() => !invite.isPending && onClose()}
      error={chosen && base64 === undefined ? "This file could not be read." : undefined}
      action={
        base64 && added > 0
          ? {
              label: `Invite ${count(added, "user")}`,
              busy: invite.isPending,
              run: (form) => invite.mutate({ base64, mail: !form.has("copy") }),
            }
          : undefined
      }
    >
      <div className="flex flex-wrap items-center gap-3">
        <label
          className={clsx(
            buttonClass(),
            "relative cursor-pointer outline-accent has-focus-visible:outline-2",
          )}
        >
          <FileUp className="size-3.5" />
          Pick a CSV file
          <input
            type="file"
            className="sr-only"
            disabled={invite.isPending}
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              if (file) void choose(file);
              // So that picking the same file again, now mended, is a change.
              target.value = "";
            }}
          />
        </label>
        <span role="status" className="min-w-0 text-muted">
          {check.isPending ? "Checking…" : chosen?.name}
        </span>
      </div>
      {error && (
        <Notice tone="danger">
          {errorText(error)}
          {faults.length > 1 && (
            <ul className="mt-1 list-disc ps-4">
              {faults.map(({ message }) => (
                <li key={message}>{message}</li>
              ))}
            </ul>
          )}
        </Notice>
      )}
      {check.data && <PreviewTable {...check.data} />}
      {added > 0 && <CopyInstead several />}
    </Dialog>
  );
}

function PreviewTable({ added, existing, notes }: Preview) {
  const rows = [
    ...added.map((person) => ({ ...person, isNew: true })),
    ...existing.map((person) => ({ ...person, isNew: false })),
  ].sort((one, other) => one.line - other.line);
  return (
    <>
      {notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {added.length === 0 && <Notice>Everybody in this file already has an account.</Notice>}
      <Table
        label="Users in the file"
        columns={columns}
        rows={rows}
        rowKey={({ email }) => email}
      />
    </>
  );
}

/** One byte past the limit is enough for the server to refuse the file in its own words. */
async function toBase64(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, limits.userFileBytes + 1).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
