import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launcher } from "../../../../apps/server/test/program.ts";
import type { Server } from "./server.ts";

// In a mount namespace of its own, the disk is the server's alone and goes when the server does.
const mountAndRun = ["sh", "-c", 'mount -t tmpfs -o size=32m tmpfs "$0" && exec "$@"'];
const namespace = [["--mount"], ["--mount", "--map-root-user"]].find(
  (flags) => spawnSync("unshare", [...flags, ...mountAndRun, tmpdir(), "true"]).status === 0,
);

export const canMount = namespace !== undefined;

export type SmallDisk = {
  /** The image folder, as the server sees it. */
  folder: string;
  /** Fills the disk but for this many bytes. */
  fill(leaving: number): void;
  clear(): void;
};

/** Starts the server with a small file system of its own under `images/`. */
export async function startOnSmallDisk(server: Server): Promise<SmallDisk> {
  const images = join(server.site.dataDir, "images");
  mkdirSync(images, { recursive: true });
  const mounted = [...(namespace ?? []), ...mountAndRun, images];
  server.via = ["unshare", ...mounted, process.execPath, launcher];
  await server.start();
  const folder = `/proc/${server.pid}/root${images}`;
  const ballast = join(folder, "ballast");
  return {
    folder,
    fill(leaving) {
      const { bavail, bsize } = statfsSync(folder);
      try {
        writeFileSync(ballast, Buffer.alloc(bavail * bsize - leaving), { flag: "a" });
      } catch (error) {
        // A photo took some of the room meanwhile.
        if ((error as NodeJS.ErrnoException).code !== "ENOSPC") throw error;
      }
    },
    clear: () => rmSync(ballast),
  };
}
