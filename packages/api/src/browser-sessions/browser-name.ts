const browsers = [
  ["Edg", "Edge"],
  ["Firefox", "Firefox"],
  ["Chrome", "Chrome"],
  ["Safari", "Safari"],
];
const systems = [
  ["Android", "Android"],
  ["iPhone", "iPhone"],
  ["iPad", "iPad"],
  ["Windows", "Windows"],
  ["Mac OS", "macOS"],
  ["Linux", "Linux"],
];

/** Enough of a User-Agent for people to recognise their own session. The first match wins. */
export function browserName(userAgent: string | null): string {
  const [browser, system] = [browsers, systems].map(
    (names) => names.find(([mark]) => mark && userAgent?.includes(mark))?.[1],
  );
  return [browser ?? "Browser", system].filter(Boolean).join(" on ");
}
