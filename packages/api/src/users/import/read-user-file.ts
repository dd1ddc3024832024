import { limits, normalizeEmail } from "@fieldcase/core";
import { type Invitation, invitationInput } from "../schemas.ts";
import { decodeText } from "./decode-text.ts";
import { type Row, readRows, strayQuote } from "./read-rows.ts";
import { faultyFile, tooLong, unreadable } from "./refusals.ts";

export type ListedPerson = Invitation & { line: number };

/** `notes` say what was assumed or left out. */
export type UserFile = { people: ListedPerson[]; notes: string[] };

type Column = keyof Invitation;

/** Compared by their letters alone, in lower case. */
const headings: Record<Column, string[]> = {
  email: ["email", "emailaddress", "mail"],
  name: ["name", "fullname", "displayname"],
  role: ["role"],
};
const columns = Object.keys(headings) as Column[];

function positions({ cells }: Row, column: Column): number[] {
  const letters = cells.map((cell) => cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));
  return letters.flatMap((heading, at) => (headings[column].includes(heading) ? [at] : []));
}

function isHeader(row: Row): boolean {
  return positions(row, "email").length > 0 && positions(row, "name").length > 0;
}

/** The people in a CSV file, or all of its faults. */
export function readUserFile(bytes: Buffer): UserFile {
  if (bytes.length > limits.userFileBytes) throw tooLong();
  const { text, isAssumed } = decodeText(bytes);
  if (text.trim() === "") throw unreadable("This file is empty.");
  const table = readRows(text, isHeader);
  const [header, ...rows] = table?.rows ?? [];
  if (!table || !header) {
    throw unreadable(
      'No row names both the columns "email" and "name". Begin the file with: email,name,role',
    );
  }
  if (rows.length > limits.userFileRows) throw tooLong();
  const twice = columns.filter((column) => positions(header, column).length > 1);
  if (twice.length > 0) {
    const { line } = header;
    throw faultyFile(
      twice.map((one) => ({ line, message: `Two columns hold the ${one}. Remove one.` })),
    );
  }

  const { people, faults } = readPeople(header, rows);
  if (faults.length + table.faults.length > 0) throw faultyFile([...faults, ...table.faults]);
  if (people.length === 0) throw unreadable("This file has a header, but nobody under it.");
  return { people, notes: [...(isAssumed ? [assumption(people)] : []), ...headerNotes(header)] };
}

function readPeople(header: Row, rows: Row[]) {
  const [emailAt = -1, nameAt = -1, roleAt = -1] = columns.map((one) => positions(header, one)[0]);
  const people: ListedPerson[] = [];
  const firstLines = new Map<string, number>();
  const faults = rows.flatMap(({ line, cells }) => {
    // An open quote takes in the rows below it, as far as the next quote.
    if (
      cells.some((cell) => /\n.*@.*[,;\t|]"|\n[^\s@]+@[^\s,;|]+[,;\t|]/.test(cell.slice(0, 1_000)))
    ) {
      return [{ line, message: strayQuote }];
    }
    if (cells.slice(header.cells.length).some(tidy)) {
      return [
        {
          line,
          message: "There are more cells than headings. Put a name that holds a comma in quotes.",
        },
      ];
    }
    const given = {
      email: normalizeEmail(tidy(cells[emailAt])),
      name: tidy(cells[nameAt]),
      role: tidy(cells[roleAt]).toLowerCase() || "member",
    };
    const { data, error } = invitationInput.safeParse(given);
    const wrong = columns.filter((one) => error?.issues.some(({ path }) => path[0] === one));
    const messages = wrong.map((column) => complaint(column, given[column]));
    if (`${given.email}${given.name}`.includes("\ufffd")) {
      messages.push("A letter was lost when the file was saved (\ufffd). Type it again.");
    }
    if (/\p{Cc}/u.test(given.name)) messages.push("The name holds a control character.");
    const first = firstLines.get(given.email);
    if (first) messages.push(`${given.email} is also on line ${first}.`);
    else if (!wrong.includes("email")) firstLines.set(given.email, line);
    if (data) people.push({ line, ...data });
    return messages.map((message) => ({ line, message }));
  });
  return { people, faults };
}

function tidy(cell = ""): string {
  return cell.replaceAll("\u200b", "").replace(/\s+/g, " ").trim().normalize("NFC");
}

function complaint(column: Column, value: string): string {
  if (value === "") return `The ${column} is missing.`;
  const shown = value.length > 60 ? `${value.slice(0, 60).toWellFormed()}…` : value;
  return {
    email: `"${shown}" is not an email address.`,
    name: `The name "${shown}" is over 200 characters.`,
    role: `"${shown}" is not a role. Write member, reviewer or admin.`,
  }[column];
}

function assumption(people: ListedPerson[]): string {
  const affected = people
    .flatMap(({ name, email }) => [name, email])
    .filter((text) => /\P{ASCII}/u.test(text));
  const more = affected.length > 10 ? ` and ${affected.length - 10} more` : "";
  const check = ` Check that these read right: ${affected.slice(0, 10).join(", ")}${more}. If not, save the file as "CSV UTF-8".`;
  return `The file is not UTF-8, so Windows-1252 was assumed.${affected.length > 0 ? check : ""}`;
}

function headerNotes(header: Row): string[] {
  const used = columns.flatMap((column) => positions(header, column));
  const ignored = header.cells.filter((cell, at) => !used.includes(at) && tidy(cell)).map(tidy);
  return [
    ...(ignored.length > 0 ? [`Columns that were left out: ${ignored.join(", ")}.`] : []),
    ...(positions(header, "role").length > 0
      ? []
      : ['There is no column "role", so everybody is a member.']),
  ];
}
