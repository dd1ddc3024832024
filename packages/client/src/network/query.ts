// React Native's URL and URLSearchParams lack most of their methods.

export type Members = Record<string, string | undefined>;

export function writeQuery(members: Members): string {
  return Object.entries(members)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join("&");
}

/** A member of a link's query or fragment. */
export function readMember(link: string, name: string): string | undefined {
  const value = new RegExp(`[?#&]${name}=([^&#]*)`).exec(link)?.[1];
  try {
    return value && decodeURIComponent(value.replace(/\+/g, " "));
  } catch {
    return undefined;
  }
}
