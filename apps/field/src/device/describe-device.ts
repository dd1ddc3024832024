const kinds: [pattern: RegExp, name: string, platform: string][] = [
  [/Android.*Mobile/, "Android phone", "Android"],
  [/Android/, "Android tablet", "Android"],
  [/iPhone/, "iPhone", "iOS"],
  [/iPad/, "iPad", "iOS"],
  [/Macintosh/, "Mac or iPad", "Web"],
];

/** How staff see this device in the dashboard. */
export function describeDevice(userAgent: string): { name: string; platform: string } {
  const [, name = "Browser", platform = "Web"] = kinds.find(([one]) => one.test(userAgent)) ?? [];
  return { name, platform };
}
