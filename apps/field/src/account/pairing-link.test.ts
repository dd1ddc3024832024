import { expect, test } from "vitest";
import { readPairing } from "./pairing-link.ts";

const origin = "https://cases.example.org";
const link = `${origin}/field/pair#code=fcp_a&client_id=fieldcase-field`;

test.each([link, "fcp_a", " fcp_a\n"])("%j holds a code", (text) => {
  expect(readPairing(text, origin)).toEqual({ code: "fcp_a" });
});

test.each([
  ["", "not a pairing code"],
  ["https://example.org/menu", "not a pairing code"],
  [`${origin}/field/pair`, "not a pairing code"],
  [link.replace("cases.", "other."), "another server, other.example.org"],
  [link.replace("fieldcase-field", "app_1"), "another app"],
])("%j is refused before the server is asked", (text, fault) => {
  expect(readPairing(text, origin).fault).toContain(fault);
});
