import { fieldApp } from "@fieldcase/core";

/** The code in what was scanned or pasted, which is a pairing link or the code alone. */
export function readPairing(text: string, origin: string): { code: string } | { fault: string } {
  const given = text.trim();
  const link = URL.canParse(given) ? new URL(given) : undefined;
  const fragment = new URLSearchParams(link?.hash.slice(1));
  const code = link ? fragment.get("code") : given;
  if (!code?.startsWith("fcp_")) return { fault: "That is not a pairing code." };
  if (link && link.origin !== origin) {
    return { fault: `This code is for another server, ${link.host}.` };
  }
  if (link && fragment.get("client_id") !== fieldApp.clientId) {
    return { fault: "This code is for another app. Scan it there, or ask for one for Field app." };
  }
  return { code };
}
