import { expect, test } from "vitest";
import { readUserFile } from "./read-user-file.ts";

const clean = "email,name,role\nzoe@example.org,Zoë Šimek,admin\nbo@example.org,Bo,member\n";
const people = [
  { email: "zoe@example.org", name: "Zoë Šimek", role: "admin" },
  { email: "bo@example.org", name: "Bo", role: "member" },
];
const read = (file: string | Buffer) => readUserFile(Buffer.from(file));

test.each(
  Object.entries({
    semicolons: clean.replaceAll(",", ";"),
    tabs: clean.replaceAll(",", "\t"),
    "sep=": `sep=:\r\n${clean.replaceAll(",", ":")}`,
    "a byte-order mark": `\ufeff${clean}`,
    "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(clean, "utf16le").swap16(),
    "old Mac line ends": clean.replaceAll("\n", "\r"),
    "decomposed accents": clean.normalize("NFD"),
    "a title and blank rows": `Team "North, 2026\n,,\n${clean.replaceAll("\n", "\n\n , ,\n")}`,
    "another order, other headings and stray spaces":
      'Phone; ROLE ;Full name;E-mail\n1; Admin ; "Zoë\u00a0 Šimek" ;ZOE@example.org\n;;Bo; bo@example.org ;',
  }),
)("a file with %s gives the same people", (_, file) => {
  expect(read(file).people).toMatchObject(people);
});

test("Windows-1252 is said to be assumed, with the names as read", () => {
  const file = read(Buffer.from(clean.replace("Š", "\x8a"), "latin1"));
  expect(file.people).toMatchObject(people);
  expect(file.notes).toEqual([expect.stringMatching(/Windows-1252 was assumed.*Zoë Šimek/)]);
});

test("a misspelt role column is not passed over in silence", () => {
  expect(read(clean.replace("role", "rol")).notes.join()).toMatch(
    /left out: rol\..*everybody is a member/,
  );
});

test("all faults come at once, each with its line", () => {
  const file = [
    "Team",
    "email,name,role,notes",
    'a@example.org,A,member,"two',
    'lines"',
    "nobody,,boss",
    "",
    "A@example.org,A",
    "s@example.org,Silva, Ana,member,x",
    'q@example.org,"Open',
  ].join("\r\n");
  const errors = [
    /^Line 5: "nobody" is not an email/,
    /^Line 5: The name is missing/,
    /^Line 5: "boss" is not a role/,
    /^Line 7: a@example.org is also on line 3/,
    /^Line 8: There are more cells/,
    /^Line 9: A quotation mark/,
  ].map((pattern) => ({ path: "", message: expect.stringMatching(pattern) }));
  expect(() => read(file)).toThrow(expect.objectContaining({ members: { errors } }));
});

const rows = (length: number) =>
  `email,name\n${Array.from({ length }, (_, at) => `u${at}@example.org,U\n`).join("")}`;

test.each([
  ["is empty", ""],
  ["nobody under it", "email,name\n"],
  ["is a workbook", "PK\x03\x04rest"],
  ["No row names both", "a@example.org,A,member"],
  ["Two columns hold the email", "email,name,e-mail\na@example.org,A,b@example.org"],
  ["Line 2: A quotation mark", 'email,name\na@example.org,"A\nb@example.org,B"'],
  [
    "Line 2: The text is neither",
    Buffer.from("email,name\na@example.org,Ren\xc3\xa9\nb@example.org,Zo\xeb", "latin1"),
  ],
  [
    "Line 2: The text is neither",
    Buffer.from("email,name\na@example.org,\xcc\xe0\xf0\xe8\xff", "latin1"),
  ],
  ["control character", "email,name\na@example.org,\x1b[32mA"],
  ["A letter was lost", "email,name\na@example.org,Zo\ufffd"],
  ["at most 1,000 rows", rows(1001)],
  ["1 MiB", "x".repeat(2 ** 20 + 1)],
])("a refusal says: %s", (cause, file) => {
  expect(() => read(file)).toThrow(cause);
});

test("1,000 rows are read, whatever blank rows follow", () => {
  expect(read(rows(1000) + ",\n".repeat(50_000)).people).toHaveLength(1000);
});
