import { expect, test } from "vitest";
import { returnUrl, signInPath } from "./return-path.ts";

const origin = "https://cases.example";

test("signing in leads back to the page and its filters", () => {
  const page = new URL("/cases?status=draft&q=a%26b", origin);
  expect(returnUrl(new URL(signInPath(page), origin))).toBe(page.href);
});

test.each([
  "https://other.example/",
  "https://cases.example.other.example/",
  "//other.example",
  "/\\other.example",
  "javascript:alert(1)",
  "http://",
])("signing in never leads to %s", (next) => {
  const link = new URL(`/sign-in?${new URLSearchParams({ next })}`, origin);
  expect(returnUrl(link)).toBe(`${origin}/`);
});
