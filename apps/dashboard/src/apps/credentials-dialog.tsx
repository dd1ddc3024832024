import { CopyField, Dialog } from "@fieldcase/ui";
import type { ReactNode } from "react";

type Props = {
  title: string;
  credentials: { clientId: string; clientSecret: string | null };
  onClose: () => void;
};

export function CredentialsDialog({ title, credentials, onClose }: Props): ReactNode {
  const { clientId, clientSecret } = credentials;
  const description = clientSecret
    ? "Copy the secret now. It is not stored, so it cannot be shown again."
    : "A public app has no secret. Its developer needs only the client id.";
  const fields = { "Client id": clientId, ...(clientSecret && { "Client secret": clientSecret }) };
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      {Object.entries(fields).map(([label, value]) => (
        <div key={label} className="grid gap-1.5">
          <p className="font-medium">{label}</p>
          <CopyField label={label} value={value} />
        </div>
      ))}
    </Dialog>
  );
}
