import { sql } from "drizzle-orm";

/** Every row of every table, as text, by the table's name. */
export async function dumpTables(db) {
  const tables = await db.execute(sql`select schemaname, tablename from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')`);
  const dump = {};
  for (const { schemaname, tablename } of tables) {
    const table = sql`${sql.identifier(schemaname)}.${sql.identifier(tablename)}`;
    const rows = await db.execute(sql`select whole::text from ${table} whole`);
    dump[tablename] = rows.map(({ whole }) => whole).join("\n");
  }
  return dump;
}

/** Inside a longer text, base64 spells the same bytes in one of three ways, with other ends. */
function encodings(bytes) {
  const shifted = [0, 1, 2].flatMap((shift) =>
    ["base64", "base64url"].map((encoding) =>
      Buffer.concat([Buffer.alloc(shift), bytes])
        .toString(encoding)
        .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)),
    ),
  );
  return [bytes.toString("hex"), ...shifted];
}

/** A secret is a string or bytes. A token counts without its prefix, and as its random bytes. */
function spellings(secret) {
  if (typeof secret !== "string") return encodings(secret);
  const random = /^fc[a-z]_(.{43})$/.exec(secret)?.[1];
  const text = random ?? secret;
  const asText = [text, encodeURIComponent(text), ...encodings(Buffer.from(text))];
  return random ? [...asText, ...encodings(Buffer.from(random, "base64url"))] : asText;
}

/** Lists "kind in place" for each secret that some place holds, in upper or lower case. */
export function leaks(secrets, places) {
  return Object.entries(places).flatMap(([place, text]) => {
    const haystack = text.toLowerCase();
    return secrets
      .filter(([, secret]) => spellings(secret).some((one) => haystack.includes(one.toLowerCase())))
      .map(([kind]) => `${kind} in ${place}`);
  });
}
