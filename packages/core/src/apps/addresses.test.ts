import { expect, test } from "vitest";
import { normalizeOrigin, originFault, redirectUriFault } from "./addresses.ts";

test.each([
  "https://maps.example.org/callback",
  "https://maps.example.org:8443/callback?tenant=a%20b",
  "http://127.0.0.1/callback",
  "http://[::1]:8080/",
  "http://localhost:5173/callback",
  "org.example.survey:/callback",
  "org.example.survey://oauth/callback",
])("an app may register the redirect URI %s", (uri) => {
  expect(redirectUriFault(uri)).toBeUndefined();
});

test.each([
  ["http://maps.example.org/callback", "must use https"],
  ["http://localhost.example.org/", "must use https"],
  ["http://127.0.0.1.example.org/", "must use https"],
  ["http://127.0.0.1@example.org/", "user name"],
  ["https://maps.example.org/callback#done", "fragment"],
  ["https://maps.example.org/callback#", "fragment"],
  ["https://*.example.org/callback", "wildcard"],
  ["https://example.org\\@other.example.org/", "percent-encoded"],
  [" https://example.org/", "percent-encoded"],
  ["java\nscript:void(0)", "percent-encoded"],
  ["https://example.org/\0", "percent-encoded"],
  ["https://exämple.org/", "percent-encoded"],
  ["javascript:void(0)", "reverse domain"],
  ["JavaScript://example.org/%0Avoid(0)", "reverse domain"],
  ["data:text/html,hello", "reverse domain"],
  ["file:///callback", "reverse domain"],
  ["survey://callback", "reverse domain"],
  ["example.org:8443/callback", "reverse domain"],
  ["https:example.org", "reverse domain"],
  ["https://example.org:99999/", "reverse domain"],
  ["/callback", "reverse domain"],
  ["", "reverse domain"],
])("the redirect URI %j is refused: %s", (uri, cause) => {
  expect(redirectUriFault(uri)).toContain(cause);
});

test.each([
  ["https://maps.example.org", "https://maps.example.org"],
  ["HTTPS://Maps.Example.org:443/", "https://maps.example.org"],
  ["https://bücher.example", "https://xn--bcher-kva.example"],
  ["http://localhost:5173", "http://localhost:5173"],
  ["capacitor://localhost", "capacitor://localhost"],
])("the origin %s is kept as a browser sends it", (origin, sent) => {
  expect(originFault(origin)).toBeUndefined();
  expect(normalizeOrigin(origin)).toBe(sent);
});

test.each([
  ["*", "wildcard"],
  ["https://*.example.org", "wildcard"],
  ["http://maps.example.org", "must use https"],
  ["null", "a scheme and a host"],
  ["maps.example.org", "a scheme and a host"],
  ["https://maps.example.org/app", "no path"],
  ["https://maps.example.org?a", "no path"],
  ["https://ana@maps.example.org", "a scheme and a host"],
  ["https://maps.example.org\0", "a scheme and a host"],
  ["file://", "a scheme and a host"],
])("the origin %j is refused: %s", (origin, cause) => {
  expect(originFault(origin)).toContain(cause);
});
