import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";

type Link = { source: string; target: string };

/**
 * An npm package cannot hold links, so PostgreSQL's has an install script that makes those of its
 * libraries. Many installs run no scripts, and then the first start makes them.
 */
export function linkLibraries(program: string): void {
  const root = join(program, "../../..");
  const list = join(root, "native/pg-symlinks.json");
  const links: Link[] = existsSync(list) ? JSON.parse(readFileSync(list, "utf8")) : [];
  for (const { source, target } of links) {
    const link = join(root, target);
    try {
      symlinkSync(relative(dirname(link), join(root, source)), link);
    } catch (error) {
      if (existsSync(link)) continue;
      throw new Error(
        `The embedded PostgreSQL was installed without its install script, and this user cannot ` +
          `finish it (${(error as NodeJS.ErrnoException).code}). As the owner of ${root}, run ` +
          "`npm run postinstall` there, or set DATABASE_URL.",
      );
    }
  }
}
