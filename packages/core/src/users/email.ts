/** The one spelling under which an address is stored and compared. */
export function normalizeEmail(email: string): string {
  // Copying from a chat or a spreadsheet brings zero-width spaces and direction marks along.
  const visible = email.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g, "");
  return visible.trim().toLowerCase().normalize("NFC");
}

/** A single, bare address: nothing that a mail header would read as a name, a list or a comment. */
export function isEmail(email: string): boolean {
  const parts = email.split("@");
  return parts.length === 2 && parts.every((part) => /^[^\s\p{Cc}"(),:;<>[\\\]]+$/u.test(part));
}
