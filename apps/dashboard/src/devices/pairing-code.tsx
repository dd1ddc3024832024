import { CopyField, Notice, QrCode } from "@fieldcase/ui";
import { type ReactNode, useEffect, useState } from "react";

type Props = { code: string; url: string; expiresAt: string; renew: ReactNode };

export function PairingCode({ code, url, expiresAt, renew }: Props): ReactNode {
  const left = useSecondsLeft(expiresAt);
  if (left <= 0) {
    return (
      <Notice tone="warning" action={renew}>
        This code has expired.
      </Notice>
    );
  }
  return (
    <div className="grid gap-3">
      <div className="justify-self-center">
        <QrCode value={url} label="Pairing QR code" />
      </div>
      <CopyField label="Pairing code" value={code} />
      <p role="timer" className="text-center text-muted tabular-nums">
        Expires in {Math.floor(left / 60)}:{String(left % 60).padStart(2, "0")}
      </p>
    </div>
  );
}

function useSecondsLeft(until: string): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return Math.floor((Date.parse(until) - now) / 1000);
}
