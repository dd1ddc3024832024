import { expect, test } from "vitest";
import { encryptionFor } from "./mailer.ts";

test.each([
  ["smtp://mail.example.org:587", { requireTLS: true }],
  ["smtp://127.0.0.1.example.org", { requireTLS: true }],
  ["smtp://mail.example.org?ignoreTLS=false", { requireTLS: true }],
  ["smtp://mail.example.org?ignoreTLS=true", { ignoreTLS: true }],
  ["smtp://localhost:25", { ignoreTLS: true }],
  ["smtp://[::1]:25", { ignoreTLS: true }],
  ["smtp://localhost?requireTLS=true", { requireTLS: true }],
])("mail to %s goes with %o", (url, encryption) => {
  expect(encryptionFor(url)).toEqual(encryption);
});
