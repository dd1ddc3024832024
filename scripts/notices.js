import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./workspace.js";

const APPS = ["apps/server", "apps/dashboard", "apps/field"];
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const PREFACE = `Fieldcase's built files hold code, fonts and data from the packages below, or were made with them.
The packages that npm installs beside Fieldcase carry their own notices.`;

/** Bundling parts a package from its licence, so the licences travel in one file instead. */
export function writeNotices() {
  const installedBeside = manifestOf(root).dependencies;
  // A Set's loop also visits what is added on the way.
  const folders = new Set(APPS.map((app) => join(root, app)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      if (!(name in installedBeside)) folders.add(find(name, folder));
    }
  }
  // A build tool, but its base styles are in the pages.
  folders.add(find("tailwindcss", join(root, "apps/dashboard")));

  const theirs = [...folders].filter(
    (folder) => !manifestOf(folder).name.startsWith("@fieldcase/"),
  );
  const notices = [...new Set(theirs.map(noticeOf))].sort();
  const text = [PREFACE, ...notices].join(`\n\n${"=".repeat(80)}\n`);
  writeFileSync(join(root, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
}

function noticeOf(folder) {
  const { name, version, license = "see below", author } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) {
    texts.push(`By ${author?.name ?? author ?? "its authors"}. The package has no licence file.`);
  }
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** Not `require.resolve`, because a package's `exports` may hide its package.json. */
function find(name, from) {
  const folder = createRequire(join(from, "package.json"))
    .resolve.paths(`${name}/package.json`)
    .map((modules) => join(modules, name))
    .find(existsSync);
  if (!folder) throw new Error(`${name} is not installed for ${from}.`);
  return realpathSync(folder);
}

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
