import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../../../", import.meta.url);
const pages = [
  "README.md",
  "packages/client/README.md",
  ...readdirSync(new URL("docs", root), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const prose = (file: URL) => readFileSync(file, "utf8").replace(/^ *```.*?^ *```/gms, "");

function linksIn(file: URL): string[] {
  const text = prose(file).replace(/`[^`\n]*`/g, "");
  return [...text.matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => link);
}

/** As GitHub names them. */
function anchorsIn(file: URL): string[] {
  return [...prose(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) => {
    const words = heading.toLowerCase().replace(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, "");
    return `#${words.replaceAll(" ", "-")}`;
  });
}

function leadsSomewhere(link: string, from: URL): boolean {
  const target = new URL(link, from);
  return existsSync(target) && (!target.hash || anchorsIn(target).includes(target.hash));
}

test.each(pages)("every link in %s leads to a file and a heading", (page) => {
  const file = new URL(page, root);
  expect(linksIn(file).filter((link) => !leadsSomewhere(link, file))).toEqual([]);
});

test("links are found, and one to a missing file or heading is noticed", () => {
  const readme = new URL("README.md", root);
  expect(linksIn(readme)).toContain("docs/images.md");
  expect(leadsSomewhere("docs/images.md#storage", readme)).toBe(true);
  expect(leadsSomewhere("docs/images.md#cellar", readme)).toBe(false);
  expect(leadsSomewhere("docs/cellar.md", readme)).toBe(false);
});
