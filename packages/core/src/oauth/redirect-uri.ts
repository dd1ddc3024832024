const loopbackPort = /^(http:\/\/(?:127\.0\.0\.1|\[::1\]|localhost)):\d{1,5}(?=[/?]|$)/;

/**
 * Compares character by character, but for the port of a loopback address, which a desktop app
 * learns only when it starts listening (RFC 8252 section 7.3).
 */
export function isRegisteredRedirect(registered: string[], requested: string): boolean {
  if (!URL.canParse(requested)) return false;
  const portless = (uri: string): string => uri.replace(loopbackPort, "$1");
  return registered.some((uri) => portless(uri) === portless(requested));
}

/** Keeps the URI's own query as it is written (RFC 6749 section 3.1.2). */
export function redirectWith(uri: string, members: Record<string, string | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(members)) if (value) query.set(name, value);
  return `${uri}${uri.includes("?") ? "&" : "?"}${query}`;
}
