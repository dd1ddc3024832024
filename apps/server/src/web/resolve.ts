/** What a dynamic segment is called in the export: `/cases/wells/7` is `cases/_/_.html`. */
const ANY = "_";

/**
 * Finds the exported file for a URL's segments, trying at each one its own name and then `_`.
 * Only names from `files` come back, so no URL can lead out of the export.
 */
export function resolveFile(
  files: { has(path: string): boolean },
  folders: ReadonlySet<string>,
  segments: string[],
  wantsPage: boolean,
): string | undefined {
  function search(folder: string, [name = "index", ...rest]: string[]): string | undefined {
    if (rest.length > 0) {
      for (const next of [`${folder}${name}/`, `${folder}${ANY}/`]) {
        const found = folders.has(next) ? search(next, rest) : undefined;
        if (found) return found;
      }
      return undefined;
    }
    // Next fetches a page's data from the page's URL plus ".txt", but an id may end in that too.
    const dynamic = name.endsWith(".txt") && !wantsPage ? `${ANY}.txt` : `${ANY}.html`;
    return [name, `${name}.html`, dynamic]
      .map((candidate) => folder + candidate)
      .find((path) => files.has(path));
  }
  return search("", segments);
}

/** Every folder that holds one of these files, at any depth, with its trailing slash. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  return new Set(
    [...paths].flatMap((path) =>
      [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
    ),
  );
}
