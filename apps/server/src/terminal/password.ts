import { createInterface } from "node:readline/promises";

const MAX_BYTES = 4096;

/** Reads what is piped in, less its final line break, or asks without echo at a terminal. */
export async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) return askPassword();
  let bytes = Buffer.alloc(0);
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_BYTES) throw new Error("Standard input is too long for a password.");
  }
  const password = new TextDecoder().decode(bytes).replace(/\r?\n$/, "");
  if (password === "") throw new Error("No password came on standard input.");
  if (password.includes("\n")) throw new Error("The password on standard input must be one line.");
  return password;
}

async function askPassword(): Promise<string> {
  const terminal = createInterface({ input: process.stdin, terminal: true });
  process.stderr.write("Password: ");
  try {
    return await terminal.question("");
  } finally {
    terminal.close();
    process.stderr.write("\n");
  }
}
