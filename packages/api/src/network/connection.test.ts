import { expect, test } from "vitest";
import { isRange, subscriberOf } from "./addresses.ts";
import { describeConnection } from "./connection.ts";

function describe(peer, headers = {}, { encrypted = false, publicUrl = undefined } = {}) {
  const settings = { trustedProxies: ["10.0.0.0/8", "2001:db8::1"], publicUrl };
  const request = { url: "http://inside:3000/x", headers: new Headers(headers) };
  return describeConnection(settings, request, { remoteAddress: peer, encrypted });
}

test.each([
  ["192.0.2.1", "198.51.100.7", "192.0.2.1"],
  ["127.0.0.1", "198.51.100.7", "127.0.0.1"],
  ["10.0.0.2", "198.51.100.7", "198.51.100.7"],
  ["::ffff:10.0.0.2", "127.0.0.1, 198.51.100.7, 10.0.0.3", "198.51.100.7"],
  ["2001:db8::1", "198.51.100.7:4711", "198.51.100.7"],
  ["10.0.0.2", "[2001:DB8:0::9]:4711", "2001:db8::9"],
  ["10.0.0.2", "127.0.0.1, unknown", "10.0.0.2"],
])("from %s, forwarded for %s, the client is %s", (peer, hops, client) => {
  expect(describe(peer, { "X-Forwarded-For": hops }).address).toBe(client);
});

test.each([
  ["127.0.0.1", undefined, false, false],
  ["::ffff:127.0.0.9", undefined, false, false],
  ["::1", undefined, false, false],
  ["192.0.2.1", undefined, false, true],
  ["192.0.2.1", undefined, true, false],
  ["192.0.2.1", "https", false, true],
  ["10.0.0.2", "https", false, false],
  ["10.0.0.2", "https, http", false, true],
  ["10.0.0.2", "http", true, true],
])("from %s, forwarded as %s, encrypted %s: exposed is %s", (peer, scheme, encrypted, exposed) => {
  const headers = scheme ? { "X-Forwarded-Proto": scheme } : {};
  expect(describe(peer, headers, { encrypted }).isExposed).toBe(exposed);
});

test("the origin is the configured one, else a trusted proxy's, else the request's", () => {
  const headers = { "X-Forwarded-Proto": "https", "X-Forwarded-Host": "outside.example" };
  expect(describe("192.0.2.1", headers).origin).toBe("http://inside:3000");
  expect(describe("10.0.0.2", headers).origin).toBe("https://outside.example");
  const publicUrl = "https://cases.example";
  expect(describe("10.0.0.2", headers, { publicUrl }).origin).toBe(publicUrl);
});

test("an IPv6 subscriber is a /64", () => {
  expect(subscriberOf("2001:db8:0:1::5")).toBe(subscriberOf("2001:db8:0:1:ffff::6"));
  expect(subscriberOf("2001:db8:0:1::5")).not.toBe(subscriberOf("2001:db8:0:2::5"));
});

test("a range is an address, with or without a prefix length", () => {
  expect(["10.0.0.1", "10.0.0.0/8", "::1", "fc00::/7"].filter(isRange)).toHaveLength(4);
  expect(["nginx", "10", "10.0.0.0/33", "10.0.0.0/", "*"].filter(isRange)).toEqual([]);
});
