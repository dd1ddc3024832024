const mebibyte = 1024 * 1024;

/** Sizes count unpacked bytes. The case object itself is level 1 of `caseDepth`. */
export const limits = {
  caseBytes: 2 * mebibyte,
  caseDepth: 32,
  /** Of all the paths in a list of conflicts or changes. A long key is repeated in each below it. */
  pathCharacters: 8_000_000,
  /** A longer repeat is merged as one answer, as matching takes hundreds of bytes for each row. */
  matchedRows: 200_000,
  imageBytes: 50 * mebibyte,
  imagePixels: 200_000_000,
  formBytes: 20 * mebibyte,
  /** Lists and objects in a form. Each takes twenty times more memory than `{},` takes bytes. */
  formContainers: 1_000_000,
  formFields: 100_000,
  userFileBytes: mebibyte,
  userFileRows: 1000,
  pageItems: 1000,
} as const;
