import { fieldApp } from "@fieldcase/core";
import { Button, RelativeTime } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import type { AppDetails } from "./app.ts";
import { FactCard } from "./fact-card.tsx";
import { RotateSecretDialog } from "./rotate-secret-dialog.tsx";

export function CredentialsCard({ app, secrets }: Omit<AppDetails, "versions">): ReactNode {
  const [rotating, setRotating] = useState(false);
  const rotate = (
    <Button size="small" onClick={() => setRotating(true)}>
      Rotate secret
    </Button>
  );
  const clientId = <code className="select-all text-xs">{app.clientId}</code>;
  const publicKind = app.clientId === fieldApp.clientId ? "Public, built in" : "Public";
  const lives = secrets.map(({ createdAt, expiresAt }) => (
    <p key={`${createdAt} ${expiresAt}`}>
      {expiresAt ? "An older one ends " : "Made "}
      <RelativeTime time={expiresAt ?? createdAt} />
    </p>
  ));
  return (
    <>
      <FactCard
        title="Credentials"
        action={!app.isPublic && rotate}
        facts={[
          ["Client id", clientId],
          ["Kind", app.isPublic ? publicKind : "Confidential"],
          ["Secret", app.isPublic ? "None" : lives],
        ]}
      />
      {rotating && <RotateSecretDialog app={app} onClose={() => setRotating(false)} />}
    </>
  );
}
