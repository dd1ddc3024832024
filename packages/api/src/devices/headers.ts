/** A header is bytes, which Node reads as Latin-1. Some clients write Latin-1, and others UTF-8. */
export function namesDevice(headers: Headers, ownId: string): boolean {
  const named = headers.get("device-id");
  return named === null || named === ownId || named === Buffer.from(ownId).toString("latin1");
}

/** Cut to the length that a sign-in takes: only the leading numbers are ever compared. */
export function reportedVersion(headers: Headers): string | undefined {
  return headers.get("app-version")?.slice(0, 100) || undefined;
}
