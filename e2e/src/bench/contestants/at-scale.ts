import { readFile } from "node:fs/promises";
import { sql } from "drizzle-orm";
import { expectAnswer, parseAnswer } from "../load/answer.ts";
import type { Connection } from "../load/connection.ts";
import { cycle, inTurn } from "../load/in-turn.ts";
import { type Contestant, connections } from "../load/turn.ts";
import { word } from "../sample/words.ts";
import { awaitIndex } from "../seed/await-index.ts";
import { seedCases } from "../seed/seed-cases.ts";
import type { Phone } from "../seed/team.ts";
import type { Fieldcase } from "./fieldcase.ts";
import { uploadDrafts } from "./upload-drafts.ts";

// The team grows with the cases, so a member has as much to read at either size.
export const casesPerDevice = 10;
const phonesEach = 2;
const casesPerMember = casesPerDevice * phonesEach;

const lists = ["", "status=submitted", "sort=name", "sort=code&order=desc"];

/** A word in every case, in 9% and in 1% of them, a rare one, both extremes together, and a code. */
const searches = ["water", word(30), word(270), word(20_000), `water+${word(20_000)}`, "ponds_76"];

export const scaleWorks = [
  "a member's list",
  "a reviewer's list",
  "a member's search",
  "a reviewer's search",
  "feed",
  "upload",
] as const;

type Works = Record<(typeof scaleWorks)[number], Contestant>;

/** Fills a server with `total` small cases, and gives the works that are timed on it. */
export async function atScale({ installation, team }: Fieldcase, total: number): Promise<Works> {
  const { db } = installation;
  const target = { ...installation.target, name: `${total.toLocaleString("en")} cases` };
  const form = new URL("../../stage/ponds.configuration.json", import.meta.url);
  await installation.importConfiguration(JSON.parse(await readFile(form, "utf8")));
  const users = total / casesPerMember;
  const members = await team.addPhones({ role: "member", users, phonesEach });
  const reviewers = await team.addPhones({ role: "reviewer", users: connections });
  const phonesOf = Map.groupBy(members, ({ userId }) => userId);
  await seedCases(db, [...phonesOf.keys()], total);
  await db.execute(sql`analyze`);
  const settle = () => awaitIndex(target, inTurn(reviewers, 0), "ponds");
  await settle();
  await db.execute(sql`vacuum analyze`);
  // Writing out what seeding dirtied would else fall into somebody's turn.
  await db.execute(sql`checkpoint`);

  const nextMember = cycle(members);
  const nextReviewer = cycle(reviewers);
  const get = (connection: Connection, { headers }: Phone, path: string) =>
    connection.send({ method: "GET", path: `/api/v1${path}`, headers });

  function listing(nextPhone: () => Phone, queries: string[]): Contestant {
    const nextQuery = cycle(queries);
    return {
      target,
      async step(connection) {
        const query = nextQuery();
        const findsAll = /^$|^sort=|^q=water$/.test(query);
        const answer = await get(connection, nextPhone(), `/cases/ponds?${query}`);
        expectAnswer(answer, 200, findsAll ? '"code":"ponds_' : '"cases":[');
      },
    };
  }

  /** A phone's first pull, and then the question that it asks all day: is there anything new? */
  async function followFeed(connection: Connection): Promise<void> {
    const phone = nextMember();
    type Page = { changes: object[]; cursor: string };
    const { changes, cursor } = parseAnswer<Page>(await get(connection, phone, "/changes"), 200);
    if (changes.length !== casesPerMember) throw new Error(`A phone got ${changes.length} cases.`);
    expectAnswer(await get(connection, phone, `/changes?cursor=${cursor}`), 200, '"changes":[]');
  }

  const queries = searches.map((words) => `q=${words}`);
  return {
    "a member's list": listing(nextMember, lists),
    "a reviewer's list": listing(nextReviewer, lists),
    "a member's search": listing(nextMember, queries),
    "a reviewer's search": listing(nextReviewer, queries),
    feed: { target, step: followFeed },
    upload: { target, settle, ...(await uploadDrafts(db, phonesOf)) },
  };
}
