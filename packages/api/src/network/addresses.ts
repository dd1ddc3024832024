import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Takes the port that some proxies append, and gives an IPv4 address that came as IPv6 its own form. */
export function parseAddress(text: string): Address | undefined {
  const bare = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text)?.slice(1).find(Boolean) ?? text;
  const isValid = ipaddr.IPv4.isValidFourPartDecimal(bare) || ipaddr.IPv6.isValid(bare);
  return isValid ? ipaddr.process(bare) : undefined;
}

/** An address, or a range such as `10.0.0.0/8`. */
export function isRange(text: string): boolean {
  const [address = "", bits] = text.split("/");
  return parseAddress(address) !== undefined && (bits === undefined || ipaddr.isValidCIDR(text));
}

export function isWithin(text: string, ranges: string[]): boolean {
  const address = ranges.length > 0 ? parseAddress(text) : undefined;
  if (!address) return false;
  return ranges.some((range) => {
    if (!range.includes("/")) return String(parseAddress(range)) === String(address);
    const [base, bits] = ipaddr.parseCIDR(range);
    return base.kind() === address.kind() && address.match(base, bits);
  });
}

export function isLoopback(address: string): boolean {
  return address === "::1" || address.startsWith("127.");
}

/** One IPv6 subscriber has a whole /64, and could take a fresh address for every guess. */
export function subscriberOf(text: string): string {
  const address = parseAddress(text);
  return address && "parts" in address ? address.parts.slice(0, 4).join(":") : text;
}
