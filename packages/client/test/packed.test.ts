import { execFile } from "node:child_process";
import { cp, mkdtemp, readFile, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { password, startServer } from "@fieldcase/api/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

const source = fileURLToPath(new URL("..", import.meta.url));
const tools = join(source, "../../node_modules");
const readme = await readFile(join(source, "README.md"), "utf8");
const [, example] = readme.match(/^```ts\n(.*?)^```/ms);
let project = "";

async function run(command, args, { cwd = project, env = {} } = {}) {
  const PATH = join(tools, ".bin") + delimiter + process.env.PATH;
  const options = { cwd, env: { ...process.env, PATH, ...env } };
  const { stdout } = await promisify(execFile)(command, args, options).catch((failure) => {
    throw new Error(failure.message + failure.stdout);
  });
  return stdout;
}

beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "fieldcase-consumer-"));
  const packed = join(project, "client.tgz");
  await run("pnpm", ["pack", "--out", packed], { cwd: source });
  // npm finds the dependencies in place and needs no registry. It removes any that are not declared.
  for (const name of Object.keys(manifest.dependencies)) {
    const from = await realpath(join(source, "node_modules", name));
    await cp(from, join(project, "node_modules", name), { recursive: true });
  }
  await writeFile(join(project, "package.json"), "{}");
  const offline = ["--offline", "--no-audit", "--cache", join(project, "cache")];
  await run("npm", ["install", ...offline, packed]);
  await writeFile(join(project, "example.mts"), example);
});

afterAll(() => rm(project, { recursive: true, force: true }));

/** Each expected error would be missing if a type had decayed to `any`. */
const consumer = `
import { type Case, Client, type Form, indexedDbStorage } from "@fieldcase/client";

export const client = new Client({ url: "", clientId: "", storage: indexedDbStorage() });
export const paths = ({ state }: Case): string[] =>
  state.kind === "conflict" ? state.conflicts.map(({ path }) => path) : [];
// @ts-expect-error
export const edition = (form: Form): boolean => form.edition;
// @ts-expect-error
export const created = client.create("trees", { planted: new Date() });
`;

test.each([
  ["nodenext", { module: "nodenext", types: ["node"], lib: ["es2022"] }, ["example.mts"]],
  ["bundler", { module: "preserve", types: [], lib: ["es2022", "dom"] }, []],
])("the packed types resolve under %s resolution", async (moduleResolution, options, files) => {
  const compilerOptions = {
    ...options,
    moduleResolution,
    typeRoots: [join(tools, "@types")],
    strict: true,
    skipLibCheck: false,
    noEmit: true,
  };
  const config = { compilerOptions, files: ["consumer.mts", ...files] };
  await writeFile(join(project, "consumer.mts"), consumer);
  await writeFile(join(project, "tsconfig.json"), JSON.stringify(config));
  expect(await run("tsc", [])).toBe("");
});

test("the README's example prints what its comments say, and its case arrives", async () => {
  const fields = ["name", "species"].map((key) => ({ key, type: "text" }));
  const trees = { code: "trees", edition: "1", title: "Trees", fields };
  const server = await startServer({ configurations: [trees] });
  const phone = await server.phone();
  const env = {
    SERVER: server.url,
    CLIENT_ID: server.app.clientId,
    CLIENT_SECRET: server.app.clientSecret,
    LOGIN: phone.user.email,
    PASSWORD: password,
  };

  const printed = await run("node", ["example.mts"], { env });

  const promised = [...example.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => line);
  expect(printed.trimEnd().split("\n")).toEqual(promised);
  const { changes } = await phone.follow();
  expect(changes.map((each) => each.case.data)).toEqual([{ name: "Corner oak", species: "oak" }]);
});
