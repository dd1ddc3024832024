// npm runs this to pack, and to install from a git URL.
import { basename } from "node:path";
import { writeNotices } from "./notices.js";
import { build } from "./workspace.js";

const {
  npm_command: command,
  npm_execpath: manager = "",
  npm_lifecycle_event: event,
} = process.env;

// `prepare` also follows every `pnpm install`, which the build itself runs, and precedes
// `npx fieldcase` in a clone. Neither asks for a package. `pnpm pack` comes here as `prepack`.
const wantsPackage =
  event === "prepack" || (!basename(manager).startsWith("pnpm") && command !== "exec");

if (wantsPackage) {
  await build();
  writeNotices();
}
