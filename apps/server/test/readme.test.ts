import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Site } from "./program.ts";
import { bash, printed } from "./shell.ts";

const root = new URL("../../../", import.meta.url);
const readme = readFileSync(new URL("README.md", root), "utf8");

test("the README's walk-through prints what its comments say", async () => {
  const { output } = await new Site().serve(["--port", "0", "--demo"]);
  const steps = [...readme.matchAll(/^```bash\n(.*?)^```/gms)].flatMap(([, block = ""]) =>
    block.split("\n"),
  );
  const promised = steps.filter((line) => line.startsWith("# ")).map((line) => line.slice(2));

  const answers = await bash([...printed(output.stdout, "export"), ...steps]);

  expect(promised).toContain("merged");
  expect(answers.trimEnd().split("\n")).toEqual(promised);
});
