import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, lchownSync, openSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Layout, type Program, programPath } from "./layout.ts";

interface Account {
  uid: number;
  gid: number;
}

/** One way to run a program as somebody other than root, which PostgreSQL insists on. */
interface Way {
  wrapper?: [string, ...string[]];
  spawnAs?: Account;
  /** Who must own the cluster's files. */
  owner?: Account;
}

export interface Runner {
  /** Starts a program in a session of its own, out of Ctrl-C's reach, writing to the log. */
  spawn(program: Program, args: string[]): ChildProcess;
  /** Hands a file or a folder of ours to the account that the programs run as. */
  own(path: string): void;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

export function chooseRunner(layout: Layout): Runner {
  const way = process.getuid?.() === 0 ? chooseWayForRoot(layout) : {};
  return {
    spawn(program, args) {
      const log = openSync(layout.log, "w", 0o600);
      const [command, ...rest] = commandLine(way, programPath(program), args);
      try {
        return spawn(command, rest, {
          ...spawnOptions(way),
          detached: true,
          stdio: ["ignore", log, log],
        });
      } finally {
        closeSync(log);
      }
    },
    own(path) {
      const stats = statSync(path);
      if (!way.owner || stats.uid === way.owner.uid) return;
      const inside = stats.isDirectory() ? readdirSync(path, { recursive: true }) : [];
      // The folder itself goes last, so that an interrupted handover is taken up again.
      for (const entry of [...inside.map((name) => join(path, String(name))), path]) {
        lchownSync(entry, way.owner.uid, way.owner.gid);
      }
    },
  };
}

/**
 * An ordinary account cannot reach binaries or data under a 0700 folder such as /root, and that
 * folder is not ours to loosen. These ways are tried from the least privileged up.
 */
function chooseWayForRoot(layout: Layout): Way {
  const account = chooseAccount(layout);
  const ways: Way[] = [
    { spawnAs: account, owner: account },
    withCapability(account, "dac_read_search"),
    // Docker withholds the narrower capability above, but grants this one.
    withCapability(account, "dac_override"),
    // Root's own files, seen from a user namespace in which root has another number.
    { wrapper: ["unshare", "--map-user=65534", "--map-group=65534"], owner: { uid: 0, gid: 0 } },
  ];
  const probe = ["-c", 'test -x "$1" && test -x "$2"', "sh", programPath("postgres"), layout.root];
  const way = ways.find((candidate) => {
    const [command, ...args] = commandLine(candidate, "/bin/sh", probe);
    return spawnSync(command, args, spawnOptions(candidate)).status === 0;
  });
  if (way) return way;
  throw new Error(
    `PostgreSQL refuses to run as root, and no other user can reach both ${layout.root} and ` +
      "its binaries. Run as an ordinary user, install util-linux, or set DATABASE_URL.",
  );
}

function withCapability(account: Account, capability: string): Way {
  return {
    owner: account,
    wrapper: [
      "setpriv",
      `--reuid=${account.uid}`,
      `--regid=${account.gid}`,
      "--clear-groups",
      `--inh-caps=+${capability}`,
      `--ambient-caps=+${capability}`,
      // Without this access(2), with which PostgreSQL checks its binaries, ignores capabilities.
      "--securebits=+no_setuid_fixup",
    ],
  };
}

/** The cluster's present owner, so that one `sudo` does not take a user's database from them. */
function chooseAccount(layout: Layout): Account {
  const cluster = statSync(layout.cluster, { throwIfNoEntry: false });
  if (cluster && cluster.uid !== 0) return { uid: cluster.uid, gid: cluster.gid };
  const id = (flag: string) => Number(spawnSync("id", [flag, "postgres"]).stdout?.toString());
  const uid = id("-u");
  return uid > 0 ? { uid, gid: id("-g") } : NOBODY;
}

function commandLine(way: Way, program: string, args: string[]): [string, ...string[]] {
  return way.wrapper ? [...way.wrapper, program, ...args] : [program, ...args];
}

function spawnOptions(way: Way) {
  // A bare environment, so that no PGDATA, PGPORT or missing locale of the user's gets in the way.
  return { ...way.spawnAs, cwd: "/", env: { PATH: process.env.PATH, LC_ALL: "C" } };
}
