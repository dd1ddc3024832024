/** Why a file cannot be read at all. The message follows the file's name. */
export class Refusal extends Error {
  readonly code: "invalid_configuration" | "too_large";

  constructor(message: string, code: Refusal["code"] = "invalid_configuration") {
    super(message);
    this.code = code;
  }
}

export const damaged =
  "is damaged or cut short. Open it in a spreadsheet program, and save it again.";
export const locked = "is protected by a password. Save a copy without one.";
