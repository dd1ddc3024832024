const loopbackHosts = ["127.0.0.1", "[::1]", "localhost"];

/** The origins under which Capacitor, Ionic and Tauri show an app's own pages. */
const webViewOrigin = /^(capacitor|ionic|tauri):\/\/localhost$/;

/** Why an app may not register this redirect URI (RFC 6749 §3.1.2, RFC 8252 §7), if it may not. */
export function redirectUriFault(text: string): string | undefined {
  // Parsers disagree on the characters that RFC 3986 leaves out, and on where such a URI leads.
  if (/[^\w\-.~:/?#[\]@!$&'()*+,;=%]/.test(text)) {
    return "must have spaces and other special characters percent-encoded";
  }
  if (text.includes("#")) return "must not have a fragment";
  if (text.includes("*")) return "must be exact, with no wildcard";
  const url = URL.parse(text);
  if (url?.username || url?.password) return "must not hold a user name or password";
  if (url && /^https?:\/\/[^/]/i.test(text)) return plainHttpFault(url);
  // Demanding a dot (RFC 8252 §8.4) also keeps out javascript:, data:, file: and their kin.
  if (url && /^[a-z][a-z\d-]*(\.[a-z\d-]+)+:\//i.test(text)) return undefined;
  return "must be an https address, a loopback http address, or have a reverse domain name as its scheme, as in org.example.app:/callback";
}

/** Why an app may not register this CORS origin, if it may not. */
export function originFault(text: string): string | undefined {
  if (webViewOrigin.test(text)) return undefined;
  if (text.includes("*")) return "must be exact, with no wildcard";
  const url = /^https?:\/\/[^\s\p{Cc}/\\?#@]+\/?$/iu.test(text) ? URL.parse(text) : null;
  if (!url) return "must be a scheme and a host with no path, as in https://maps.example.org";
  return plainHttpFault(url);
}

/** A valid origin as a browser writes it in `Origin`, so that the two compare as text. */
export function normalizeOrigin(text: string): string {
  return webViewOrigin.test(text) ? text : new URL(text).origin;
}

function plainHttpFault({ protocol, hostname }: URL): string | undefined {
  if (protocol === "https:" || loopbackHosts.includes(hostname)) return undefined;
  return "must use https, unless its host is 127.0.0.1, [::1] or localhost";
}
