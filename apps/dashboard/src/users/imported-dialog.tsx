import { invitationsCsv } from "@fieldcase/core";
import { buttonClass, CopyField, Dialog, Notice, RelativeTime } from "@fieldcase/ui";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Outputs } from "../api/trpc.ts";
import { count } from "../shell/count.ts";

type Props = { invitations: Outputs["users"]["import"]["invitations"]; onClose: () => void };

export function ImportedDialog({ invitations, onClose }: Props): ReactNode {
  const toPassOn = invitations.flatMap(({ user, link, expiresAt }) =>
    link ? [{ ...user, link: new URL(link, location.origin).href, expiresAt }] : [],
  );
  const mailed = invitations.length - toPassOn.length;
  const [first] = toPassOn;
  return (
    <Dialog
      wide={first !== undefined}
      title={`Invited ${count(invitations.length, "user")}`}
      description={
        <>
          {invitations.length === 0 && "Everybody in the file has an account by now."}
          {mailed > 0 && `Mailed ${count(mailed, "invitation")}. `}
          {first && (
            <>
              Pass these links on: they are not shown again. Each works once, and expires{" "}
              <RelativeTime time={first.expiresAt} />.
            </>
          )}
        </>
      }
      onClose={onClose}
    >
      {invitations.some(({ mail }) => mail === "failed") && (
        <Notice tone="warning">These could not be mailed. The server's log says why.</Notice>
      )}
      {first && (
        <>
          <a
            href={`data:text/csv;charset=utf-8,${encodeURIComponent(invitationsCsv(toPassOn))}`}
            download="fieldcase-invitations.csv"
            className={buttonClass()}
          >
            <Download className="size-3.5" />
            Download the links
          </a>
          <ul className="grid gap-3">
            {toPassOn.map(({ email, name, link }) => (
              <li key={email} className="grid gap-1">
                <p>
                  <bdi className="font-medium">{name}</bdi>{" "}
                  <span className="text-muted">{email}</span>
                </p>
                <CopyField label={`Invitation link for ${email}`} value={link} />
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
