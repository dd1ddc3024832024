import { existsSync, readdirSync } from "node:fs";

const built = (folder) => new URL(`../../../../../apps/${folder}`, import.meta.url);

/** Every file of the two web apps, as a call that anybody may make. */
export function pageCalls() {
  return [
    ["pages", "", built("dashboard/out")],
    ["field app", "/field", built("field/dist")],
  ].flatMap(([target, prefix, folder]) => {
    if (!existsSync(folder)) throw new Error("The pages are not built. Run `npm run build`.");
    const files = readdirSync(folder, { recursive: true }).filter((path) => /\.\w+$/.test(path));
    return files.sort().map((path) => ({
      target,
      name: `GET ${prefix}/${encodeURI(path)}`,
      schema: {},
      headers: { Accept: "*/*" },
      input: {},
    }));
  });
}
