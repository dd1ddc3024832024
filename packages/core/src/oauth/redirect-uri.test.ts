import { expect, test } from "vitest";
import { isRegisteredRedirect, redirectWith } from "./redirect-uri.ts";

const registered = [
  "https://maps.example.org/back?tenant=a",
  "http://127.0.0.1/back",
  "http://[::1]:8080/back",
  "org.example.survey:/back",
];

test.each([
  ...registered,
  "http://127.0.0.1:51004/back",
  "http://[::1]/back",
  "http://[::1]:9/back",
])("%s is registered", (uri) => expect(isRegisteredRedirect(registered, uri)).toBe(true));

test.each([
  "",
  "https://maps.example.org/back",
  "https://maps.example.org/back?tenant=a&more",
  "https://maps.example.org/back?tenant=a#more",
  "https://maps.example.org:8443/back?tenant=a",
  "https://MAPS.example.org/back?tenant=a",
  "http://127.0.0.1:51004/back/",
  "http://127.0.0.1:51004/other/../back",
  "http://127.0.0.1:80@example.org/back",
  "http://127.0.0.1.example.org/back",
  "http://127.0.0.1:99999/back",
  "http://localhost:51004/back",
  "org.example.survey://back",
])("%j is not", (uri) => expect(isRegisteredRedirect(registered, uri)).toBe(false));

test("an answer keeps the URI's own query, and leaves out what is empty", () => {
  const members = { code: "a&b", state: "" };
  expect(redirectWith("https://example.org/?a=%20", members)).toBe(
    "https://example.org/?a=%20&code=a%26b",
  );
  expect(redirectWith("org.example:/back", members)).toBe("org.example:/back?code=a%26b");
});
