import { gzipSync } from "node:zlib";
import { mutateBytes } from "./bytes.ts";
import { addresses, editText, numberTexts, oddText, uuids } from "./texts.ts";

const base64 = (text) => Buffer.from(text).toString("base64");

/** Each header that the server reads, with values that get past a first look. */
const headerValues = {
  Accept: ["text/html", "text/event-stream", "application/jsonl", "*/*;q=x"],
  "Accept-Encoding": ["gzip", "gzip;q=0", "br, *"],
  "Access-Control-Request-Method": ["POST"],
  "Access-Control-Request-Headers": ["app-token, é"],
  "App-Token": ["a, b"],
  "App-Version": ["1.2.3", "1e999", "9".repeat(300)],
  Authorization: [
    "Bearer",
    "DPoP a",
    `Basic ${base64("%:\0")}`,
    `Basic ${base64("%00:%ED%A0%80")}`,
  ],
  "Content-Encoding": ["gzip", "GZIP", "gzip, gzip", "br", "identity"],
  "Content-Type": [
    ...["application/json; charset=utf-16", "application/x-www-form-urlencoded", "text/plain"],
    ...[
      "multipart/form-data",
      "multipart/form-data; boundary=b",
      'multipart/form-data; boundary="',
    ],
    ...["application/octet-stream", "application/offset+octet-stream"],
  ],
  Cookie: ["=", "a=%", "; ;"],
  CTOKEN: ["a"],
  "Device-Id": ["phone", "%00", "%ED%A0%80"],
  DPoP: ["a.b.c", "e30.e30.", ".."],
  Host: ["localhost", "[::1]", "a:99999", "a@b", "[", "a/b", "a?b", "%00", "xn--"],
  "Idempotency-Key": ["once", "once", "é".repeat(255), "k".repeat(256), ...uuids],
  "If-None-Match": ["*", 'W/"', '"a", "b"'],
  "If-Range": ['"a"'],
  "Last-Event-Id": numberTexts,
  Origin: addresses,
  Range: ["bytes=0-0", "bytes=-0", "bytes=9-1", `bytes=${"9".repeat(30)}-`, "bytes=0-1,3-4"],
  "Trpc-Accept": ["application/jsonl"],
  "Tus-Resumable": ["0.2.2"],
  "Upload-Defer-Length": ["1"],
  "Upload-Length": numberTexts,
  "Upload-Metadata": ["id", "id !", `id ${base64("\0")}`, "a,a", `__proto__ ${base64("a")}`],
  "Upload-Offset": numberTexts,
  "User-Agent": ["Mozilla/5.0 (".repeat(500), "é".repeat(3_000)],
  "X-Forwarded-For": ["127.0.0.2", "::1%1", "[::1]:80", "::ffff:127.0.0.1", "1.2.3", ",,"],
  "X-Forwarded-Host": ["app.invalid", "[", "a b", "a:99999", "é", "a/b?c#d"],
  "X-Forwarded-Proto": ["https", "http", "https, ftp"],
  "X-HTTP-Method-Override": ["PATCH", "delete", "GET"],
  "X-Request-Id": uuids,
};

/** HTTP itself has no way to carry control characters in a header. */
const asHeader = (text) =>
  Buffer.from(text.replace(/[^\t -~\x80-\uffff]/g, ""))
    .toString("latin1")
    .slice(0, 9_000);

function mutateHeader(random, request) {
  const name = random.pick(Object.keys(random.chance(0.3) ? request.headers : headerValues));
  const present = request.headers[name];
  const value = random.pick([
    () => random.pick(headerValues[name] ?? numberTexts),
    () => random.pick(headerValues[name] ?? numberTexts),
    () => editText(random, present ?? random.pick(headerValues[name] ?? numberTexts)),
    () => (present && random.chance(0.5) ? undefined : oddText(random)),
  ])();
  return { ...request, headers: { ...request.headers, [name]: value && asHeader(value) } };
}

const pathPieces = [
  ...["%", "%0", "%00", "%0A", "%2F", "%2e%2e", "%25", "%5C", "%C0%80", "%ED%A0%80", "%E0%A4%A"],
  ...["/", "//", "/..", "/../..", "/.", "\\", "?", "#", "&", "=", ",", ";", "*", ":", "é", ".txt"],
  ...["/__proto__", "&__proto__=1", "&a[b]=1", "/a".repeat(2_000), "x".repeat(8_000)],
];

function mutatePath(random, request) {
  const { path } = request;
  const at = random.chance(0.5) ? path.length : 1 + random.below(path.length);
  const query = path.split("?")[1];
  const changed = random.pick([
    () => path.slice(0, at) + random.pick(pathPieces) + path.slice(at),
    () => path.slice(0, at) + random.pick(pathPieces),
    () => (query ? `${path}&${query}` : `${path}?${random.pick(pathPieces)}`),
    () => `${path}${query ? "&" : "?"}${random.pick(trpcParameters)}`,
  ])();
  return { ...request, path: changed };
}

const trpcParameters = ["batch=1", "connectionParams=%7B", "connectionParams=7", "lastEventId=%00"];

let bomb: Buffer;

function mutateBody(random, request) {
  const { body = Buffer.from("{}") } = request;
  const plain = (bytes) => ({ ...request, body: bytes });
  const packed = (bytes) => ({
    ...plain(bytes),
    headers: { ...request.headers, "Content-Encoding": "gzip" },
  });
  // A gigabyte, as gzip lets members follow each other.
  bomb ??= Buffer.concat(Array(64).fill(gzipSync(Buffer.alloc(2 ** 24, " "))));
  return random.pick([
    () => plain(mutateBytes(random, body)),
    () => plain(mutateBytes(random, body)),
    () => plain(mutateBytes(random, body)),
    () => plain(Buffer.from(random.pick(["", "null", "[]", "7", '"a"', "[".repeat(50_000)]))),
    () => plain(Buffer.from(`${'{"a":'.repeat(9_000)}1${"}".repeat(9_000)}`)),
    () => packed(gzipSync(body)),
    () => packed(mutateBytes(random, gzipSync(body))),
    () => packed(random.chance(0.3) ? bomb : gzipSync(gzipSync(body))),
    () => ({ ...plain(body), isChunked: true }),
    () => ({ ...plain(body), hangsUpAt: random.below(body.length) }),
  ])();
}

const methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "PROPFIND"];

/** One change to a request as it goes over the wire. */
export function mutateRequest(random, request) {
  if (random.chance(0.07)) return { ...request, method: random.pick(methods) };
  if (random.chance(request.body ? 0.4 : 0.05)) return mutateBody(random, request);
  return (random.chance(0.7) ? mutateHeader : mutatePath)(random, request);
}
