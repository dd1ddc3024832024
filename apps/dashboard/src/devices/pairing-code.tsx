import { lifetimes } from "@fieldcase/core";
import { CopyField, Notice, QrCode } from "@fieldcase/ui";
import { type ReactNode, useEffect, useState } from "react";

type Props = { code: string; url: string; renew: ReactNode };

export function PairingCode({ code, url, renew }: Props): ReactNode {
  const left = useCountdown(lifetimes.pairingCode);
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

/** Counts from now rather than towards `expiresAt`, as this computer's clock may be hours off. */
function useCountdown(seconds: number): number {
  const [start] = useState(Date.now);
  const [now, setNow] = useState(start);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return seconds - Math.round((now - start) / 1000);
}
