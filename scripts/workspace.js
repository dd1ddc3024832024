// These scripts start on Node 20 before anything is installed, so this file imports no package.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../bin/processes.js";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** `npm run x -- a` passes `a`, but pnpm passes the `--` too. */
export const args = process.argv.slice(process.argv[2] === "--" ? 3 : 2);

const NOT_SOURCE =
  /^(\..*|node_modules|dist|out|test|next-env\.d\.ts|.*\.(tsbuildinfo|test\.tsx?))$/;
const BUILT = [
  "apps/server/dist/program/main.js",
  "apps/dashboard/out/404.html",
  "apps/field/dist/service-worker.js",
];

/** Runs one of the workspace's tools, on its Node 24, and returns the exit code. */
export function tool([command, ...rest], { env, ...options } = {}) {
  return run(command, rest, {
    cwd: root,
    env: {
      ...process.env,
      PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
      DO_NOT_TRACK: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      TURBO_TELEMETRY_DISABLED: "1",
      ...env,
    },
    ...options,
  });
}

export async function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const underPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
  const pnpm = underPnpm ? ["pnpm"] : ["npx", "--yes", packageManager];
  await step("Installing", {
    inputs: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
    outputs: ["node_modules/.bin/turbo", "apps/server/node_modules"],
    command: [...pnpm, "install", "--frozen-lockfile", "--yes"],
  });
}

export async function build() {
  await install();
  // Turbo would also find nothing to do, but takes longer to say so than the server to start.
  await step("Building", {
    inputs: [
      "package.json",
      "pnpm-lock.yaml",
      "tsconfig.json",
      ...["apps", "packages"].flatMap(sourcesIn),
    ],
    outputs: BUILT,
    command: ["turbo", "run", "build"],
  });
}

/** Runs the command unless it has succeeded on these same inputs, and exits if it fails. */
async function step(name, { inputs, outputs, command }) {
  const stamp = join(root, "node_modules/.cache/fieldcase", name.toLowerCase());
  const hash = createHash("sha256");
  for (const path of inputs) hash.update(path).update(readFileSync(join(root, path)));
  const fingerprint = hash.digest("hex");
  const done = existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint;
  if (done && outputs.every((path) => existsSync(join(root, path)))) return;

  console.error(`${name}…`);
  rmSync(stamp, { force: true });
  // Standard output is left to the program. With NODE_ENV=production the tools would be left out.
  const code = await tool(command, { stdio: ["ignore", 2, 2], env: { NODE_ENV: undefined } });
  if (code !== 0) process.exit(code);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? sourcesIn(path) : [path];
    });
}
