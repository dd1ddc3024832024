import { cpSync, existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { run } from "./machine.ts";

export const checkout = resolve(import.meta.dirname, "../../..");

/** Makes a repository of the working tree as it is, so that changes are tested before a commit. */
export async function commitWorkingTree(repository: string): Promise<void> {
  const listed = await run(checkout, ["git", "ls-files", "-z", "-co", "--exclude-standard"]);
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(checkout, path))) {
      cpSync(join(checkout, path), join(repository, path));
    }
  }
  const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgSign=false"];
  for (const args of [["init"], ["add", "--all"], ["commit", "--no-verify", "-m", "Snapshot"]]) {
    await run(repository, ["git", ...settings.flatMap((setting) => ["-c", setting]), ...args]);
  }
}

/** Runs `npm pack` in a fresh clone, and returns the tarball's path. */
export async function pack(repository: string, clone: string): Promise<string> {
  await run(repository, ["git", "clone", ".", clone]);
  await run(clone, ["npm", "pack"]);
  return join(clone, String(readdirSync(clone).find((name) => name.endsWith(".tgz"))));
}
