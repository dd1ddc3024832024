const range = (length) => Array.from({ length }, (_, at) => at);

export const numberTexts = [
  ...["0", "-0", "1", "2", "-1", "0.5", "1.5", "-1.5", "1e3", "1e21", "1e-7", "5e-324", "1e308"],
  ...["-1e308", "1e999", "-1e999", "1e-999", "32768", "65536", "2147483647", "2147483648"],
  ...["-2147483649", "4294967296", "9007199254740991", "9007199254740993", "90", "-180", "181"],
  ...["9223372036854775807", "9223372036854775808", "18446744073709551616", "9".repeat(400)],
  ...["0.1000000000000000055511151231257827", "8640000000000001", "999999999999999999"],
];

export const instants = [
  ...["0000-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z", "1000-01-01T00:00:00+23:59"],
  ...["1969-12-31T23:59:59.999Z", "2031-03-03T09:00:00.000Z", "2031-02-30T00:00:00Z"],
  ...["2016-12-31T23:59:60Z", "2031-03-03T24:00:00Z", "2031-03-03T09:00:00+23:59"],
  ...["8999-12-31T23:59:59-23:59", "9999-12-31T23:59:59.999Z", "9999-12-31T23:59:59-23:59"],
  ...["+275760-09-13T00:00:00.000Z", "-000001-01-01T00:00:00Z", "2031-03-03T09:00Z"],
  `2031-03-03T09:00:00.${"9".repeat(150)}Z`,
  ...["0000-00-00", "0000-01-01", "9999-12-31", "1900-02-29", "24:00:00", "23:59:59.999+14:00"],
  ...["infinity", "now", "epoch"],
];

export const durations = [
  ...["0", "0s", "1s", "-1s", "1.5h", "24h", "3650d", "24855d", "24856d", "36500d", "99999999d"],
  ...["2147483647s", "2147483648s", `${"9".repeat(400)}d`],
];

export const areas = [
  ...["-180,-90,180,90", "180,90,-180,-90", "170,-10,-170,10", "0,0,0,0", "7,46,8,47", ",,,"],
  ...["1e-320,1e-320,5e-324,1", "-1e308,-90,1e308,90", "NaN,0,1,1", "-540,-90,540,90", "1,2,3"],
];

/** The server stores and compares these. It never calls them. */
export const addresses = [
  ...["http://127.0.0.1/back", "http://[::1]:0/back", "https://app.invalid", "https://é.invalid/é"],
  ...["https://a:b@app.invalid/#c", "https://app.invalid:99999", "https://%00.invalid", "null"],
  ...["org.example.survey:/back?a=%", "javascript:void(0)", "//", "http://", "https://[", "a:\0"],
];

export const uuids = [
  "00000000-0000-0000-0000-000000000000",
  "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF",
  "3f0c9d1e-52a7-4b68-9e13-7c4d2b8a6f05",
];

export const pointers = [
  ...["", "/", "/name", "/span", "/rows", "/rows/0", "/rows/-", "/rows/0/x", "/rows/4294967295/x"],
  ...["/rows/length", "/group/inner", "/name/0/x", "/__proto__/x", "/~", "/~2", "/".repeat(1_999)],
];

export const oddKeys = [
  ...["__proto__", "constructor", "prototype", "toString", "toJSON", "then", "length", "_id"],
  ...["", "0", "-1", "\0", "\ud800", "a/b~c", "$ref", "k".repeat(5_000)],
];

/** Short enough to be spliced into anything. */
export const fragments = [
  ...["\0", "\ud800", "\udfff", "\uffff", "\ufeff", "\u202e", "\u200b", "\u0301", "\u2028", "😀"],
  ...["é", "İ", "ß", "ﷺ", "٣", "\r\n", "\t", "\x1b", "\x7f", " ", "\\", "\\u0000", "%", "%00", "_"],
  ...["'", '"', "`", "$&", "$1", "<", "&", "]]>", "=", ":*", "!", "|", "(", "[", "{", ",", ";"],
  ...["/", "..", "?", "#", "+", "-", "*", "@", "0"],
];

export const oddTexts = [
  ...fragments,
  ...oddKeys,
  ...["null", "undefined", "NaN", "Infinity", "true", "false", "[]", "{}", "0x10", "../../a"],
  ...["a@b", "é@é.invalid", `${"a".repeat(300)}@a.invalid`, "1.2.3", `1.${"9".repeat(40)}`],
  ...[60, 199, 3_000].flatMap((count) => ["x", "ﷺ", "a ", "😀"].map((one) => one.repeat(count))),
  // These do not compress, so an index's row cannot hold the longer one.
  ...[200, 3_000].map((length) =>
    String.fromCodePoint(...range(length).map((at) => 0x4e00 + ((at * 7_919) % 20_000))),
  ),
  "x".repeat(70_000),
];

const unstorable = ["a\0", "a\ud800"];
const anyText = [unstorable, oddTexts, oddTexts, oddTexts, numberTexts, instants, pointers, uuids];

export const oddText = (random) => random.pick(random.pick(anyText));

/** A small change, so that most of the text's form survives. */
export function editText(random, text) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return random.pick([
    () => before + random.pick(fragments) + after,
    () => before + random.pick(fragments) + after.slice(1),
    () => before + after.replace(/\d+/, random.pick(numberTexts)),
    () => before + after.slice(1 + random.below(4)),
    () => before,
    () => text + text,
    () => text.toUpperCase(),
  ])();
}
