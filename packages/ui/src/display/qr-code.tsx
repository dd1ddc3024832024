import { QRCodeSVG } from "qrcode.react";
import type { ReactNode } from "react";

/** Black on white in any theme, with the quiet margin that scanners need. */
export function QrCode(props: { value: string; label: string; size?: number }): ReactNode {
  return (
    <QRCodeSVG
      value={props.value}
      title={props.label}
      size={props.size ?? 208}
      level="M"
      marginSize={4}
      className="rounded-lg"
    />
  );
}
