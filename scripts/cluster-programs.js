// Run by itself, this prints the Debian packages that the cluster tests still lack.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const packageOf = {
  nginx: "nginx",
  openssl: "openssl",
  pgbouncer: "pgbouncer",
  initdb: "postgresql",
  postgres: "postgresql",
  pg_basebackup: "postgresql",
};

// Debian keeps PostgreSQL off the PATH. The oldest version that Fieldcase supports comes first.
const versions = "/usr/lib/postgresql";
const postgresFolders = (existsSync(versions) ? readdirSync(versions) : [])
  .filter((version) => Number(version) >= 15)
  .sort()
  .map((version) => join(versions, version, "bin"));

/** Where the cluster tests look for programs. */
export const folders = [...postgresFolders, ...process.env.PATH.split(delimiter), "/usr/sbin"];

export const missingPackages = [
  ...new Set(
    Object.entries(packageOf)
      .filter(([program]) => !folders.some((folder) => existsSync(join(folder, program))))
      .map(([, name]) => name),
  ),
];

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(missingPackages.join(" "));
